version: 1
orbit: { model: two-body, altitude_km: 35792, inclination_deg: 60, mean_anomaly_deg: 90 }
terrain: { file: dem.tif, heights: egm2008, geoid_file: geoid.gtx }
radar: { wavelength_m: 0.24 }
aim: { elevation_deg: [4.5, 4.8, 7] }
time: { at_s: [200] }
