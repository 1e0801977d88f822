version: 1
epoch: 2024-03-01T00:00:00Z
earth_orientation: { file: finals.txt }
orbit:
  model: numerical
  initial: { file: vectors.oem, at_s: 60 }
  forces:
    - { model: zonal, j2: 1.083e-3 }
    - { model: tesseral }
    - { model: sun }
    - { model: moon }
    - { model: radiation-pressure, area_to_mass_m2_kg: 0.02, coefficient: 1.3 }
attitude: { model: none }
radar: { wavelength_m: 0.03 }
aim: { slant_range_m: 9e5 }
time: { at: [2024-03-01T00:20:00Z, 2024-03-01T01:00:00Z] }
