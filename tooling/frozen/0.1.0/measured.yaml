version: 1
orbit: { model: ephemeris, file: vectors.csv, frame: earth-fixed, length_unit: m, date_order: day-first, velocities: given }
attitude: { model: measured, file: attitude.csv }
radar: { wavelength_m: 0.055 }
aim: { elevation_deg: 30 }
time: { at_s: [100, 155.5] }
