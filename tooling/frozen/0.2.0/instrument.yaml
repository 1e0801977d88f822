version: 1
orbit: { model: kozai, altitude_km: 35792, inclination_deg: 50, eccentricity: 0.002, mean_anomaly_deg: 25 }
radar:
  wavelength_m: 0.24
  antenna: { length_m: 25, height_m: 20 }
  bandwidth_hz: 4.0e+7
  pulse_s: 2.0e-4
  guard_s: 1.0e-5
aim: { incidence_deg: [30, 33] }
time: { at_s: [1000] }
