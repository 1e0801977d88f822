packages:
  - packages/*
  - apps/*
  - tooling/*

catalog:
  "@expo-google-fonts/arimo": 0.4.3
  "@noble/hashes": ^2.0.1
  "@preact/signals": ^2.11.4
  "@resvg/resvg-wasm": 2.6.2
  "@types/d3-geo": ^3.1.0
  "@types/geojson": ^7946.0.16
  "@types/node": ^20.19.0
  "@types/pako": ^2.0.4
  "@types/papaparse": ^5.3.16
  "@types/topojson-client": ^3.1.5
  "@zip.js/zip.js": ^2.8.0
  ajv: ^8.20.0
  assemblyscript: 0.28.20
  astronomy-engine: ^2.1.19
  clipper2-ts: 2.0.1
  commander: ^14.0.3
  d3-geo: ^3.1.2
  decimal.js: ^10.6.0
  es-module-lexer: ^2.0.0
  esbuild: 0.28.2
  fastest-levenshtein: ^1.0.16
  fft.js: ^4.0.4
  geotiff: 3.0.5
  gl-matrix: ^3.4.4
  h5wasm: 0.10.3
  import-meta-resolve: ^4.2.0
  pako: ^2.1.0
  papaparse: ^5.7.2
  playwright-core: 1.66.1
  preact: ^11.3.0
  pure-rand: ^7.0.1
  satellite.js: 7.2.0
  saxes: ^6.0.0
  sucrase: ^3.35.1
  topojson-client: ^3.1.0
  vega-lite: ^6.4.3
  vega: ^6.4.0
  world-atlas: ^2.0.2
  yaml: ^2.9.1

# Their binaries come as ordinary packages, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - pnpm
