version: 1
epoch: 2024-03-01T00:00:00Z
orbit: { model: two-body, altitude_km: 35792, inclination_deg: 30, mean_anomaly_deg: 40 }
radar: { wavelength_m: 0.24, timing: receive }
receiver: { site: { lat_deg: 5, lon_deg: -120, height_m: 800 } }
effects:
  - { model: troposphere, zenith_m: 2.3, rate_m_s: 1.0e-5 }
  - { model: ionosphere, tecu: 30, rate_tecu_s: 0.002, shell_km: 400 }
  - { model: solid-tide }
aim: { incidence_deg: 30 }
time: { at_s: [600] }
