version: 1
epoch: 2024-03-01T00:00:00Z
earth_orientation: { dut1_s: -0.003, xp_arcsec: 0.01, yp_arcsec: 0.27 }
orbit:
  model: kozai
  altitude_km: 35792
  eccentricity: 0.0011
  inclination_deg: 60
  raan_deg: 20
  arg_perigee_deg: 90
  mean_anomaly_deg: 15
  j2: 1.083e-3
  j3: -2.5e-6
  j4: -1.6e-6
  elements: mean
  derivatives: keplerian
  frame: TOD
earth: { model: sphere, radius_km: 6371 }
attitude: { model: yaw-steering, error: { yaw_deg: 0.05, pitch_deg: -0.02, roll_deg: 0.01 } }
radar: { frequency_hz: 1.25e9, look: left }
aim: { elevation_deg: [4.8, 12], height_m: 300, squint_deg: 0.2 }
time: { start: 2024-03-01T01:00:00Z, stop: 2024-03-01T09:00:00Z, step_s: 20000 }
order: 6
