version: 1
orbit: { model: numerical, altitude_km: 600, inclination_deg: 60, forces: [{ model: geopotential, degree: 8 }] }
attitude: { model: spotlight, boresight_deg: 30, target: { lat_deg: -1, lon_deg: 3, height_m: -90000 } }
radar: { wavelength_m: 0.03 }
aim: { elevation_deg: 30 }
time: { at_s: [3, 9] }
