orbit: { model: two-body, semi_major_axis_km: 7071, inclination_deg: 98 }
radar: { wavelength_m: 0.055 }
aim: { incidence_deg: { from: 30, to: 40, count: 2 } }
time: { start_s: 100, stop_s: 900, count: 2 }
