version: 1
epoch: 2024-03-01T00:00:00Z
orbit:
  model: numerical
  sun_synchronous: true
  repeat: { days: 1, revolutions: 15 }
  node_local_time: "10:30"
  forces:
    - { model: geopotential, degree: 2, file: field.gfc }
    - { model: drag, area_to_mass_m2_kg: 0.005 }
attitude: { model: pitch-roll, boresight_deg: 30 }
radar: { wavelength_m: 0.03 }
aim: { elevation_deg: 35 }
time: { at_s: [700] }
