/** A constant of the module: an address in bytes, or a limit. */
export interface Constant {
  readonly value: number;
}

/** What the module exports. The file in `assembly/` that defines each one says what it means. A flag is 0 or 1. */
export interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };

  // beams/
  readonly AIMS: Constant;
  readonly CHUNK: Constant;
  readonly FRAMES: Constant;
  readonly MOST_INSTANTS: Constant;
  readonly MOTIONS: Constant;
  readonly RESULTS: Constant;
  readonly SLOTS: Constant;
  readonly SURFACE: Constant;
  readonly SURFACE_TERMS: Constant;
  mountFan(order: number, hertz: number): void;
  mountAttitudes(count: number, order: number, hertz: number, toDown: number, toSide: number, toAhead: number): void;
  land(
    quantity: number,
    aims: number,
    count: number,
    results: number,
    stride: number,
    latitudes: number,
    longitudes: number,
    incidences: number,
    elevations: number,
  ): number;

  // search/
  readonly FOUND_RANGES: Constant;
  readonly FOUND_TARGETS: Constant;
  readonly FOUND_TIMES: Constant;
  readonly MOST_STEPS: Constant;
  readonly MOST_TARGETS: Constant;
  readonly STEPS: Constant;
  readonly TARGETS: Constant;
  readonly searched: { readonly value: number };
  toCartesian(count: number, equatorial: number, eccentricitySquared: number): void;
  searchSteps(steps: number, first: number, count: number, base: number, squash: number): number;

  // series/
  readonly MOST_REGISTERS: Constant;
  readonly MOST_TERMS: Constant;
  readonly MOST_WORDS: Constant;
  readonly REGISTER_BYTES: Constant;
  readonly REGISTERS: Constant;
  readonly TAPE: Constant;
  runTape(word: number): void;

  // text/
  readonly CELLS: Constant;
  readonly LEADS: Constant;
  readonly LEAST_POWER: Constant;
  readonly MOST_CELLS: Constant;
  readonly MOST_COLUMNS: Constant;
  readonly MOST_POWER: Constant;
  readonly OUTPUT: Constant;
  readonly OUTPUT_BYTES: Constant;
  readonly POWERS_OF_TEN: Constant;
  readonly TEXT_BYTES: Constant;
  readonly TEXTS: Constant;
  writeRows(rows: number, columns: number, missing: number, end: number): number;
}
