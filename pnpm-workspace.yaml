packages:
  - packages/*
  - apps/*
  - tooling/*

catalog:
  "@types/node": ^20.19.0
  "@types/papaparse": ^5.3.16
  "@zip.js/zip.js": ^2.8.0
  ajv: ^8.20.0
  assemblyscript: 0.28.20
  astronomy-engine: ^2.1.19
  commander: ^14.0.3
  decimal.js: ^10.6.0
  esbuild: 0.28.2
  fastest-levenshtein: ^1.0.16
  fft.js: ^4.0.4
  gl-matrix: ^3.4.4
  papaparse: ^5.7.2
  pure-rand: ^7.0.1
  satellite.js: 7.2.0
  saxes: ^6.0.0
  vega: ^6.4.0
  vega-lite: ^6.4.3
  yaml: ^2.9.1

# Their binaries come as ordinary packages, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - pnpm
