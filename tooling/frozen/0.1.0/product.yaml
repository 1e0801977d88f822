version: 1
product: product.xml
orbit: { model: ephemeris, file: product.xml }
radar: { frequency_hz: 5.405e9 }
aim: { targets: [{ lat_deg: -4.25, lon_deg: 4, height_m: 250 }] }
time: { zero_doppler: true }
