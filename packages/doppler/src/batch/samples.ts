import type { PathMeasures } from "../path/path-setup.js";
import type { InstantTerms } from "./instant-terms.js";

// Indices into STATUSES.
export const OK = 0;
export const MISSES_EARTH = 1;
export const BELOW_HORIZON = 2;
export const NO_STEERING = 3;
export const OUTSIDE_TERRAIN = 4;

export interface Locations {
  readonly latitude: Float64Array;
  readonly longitude: Float64Array;
  readonly incidence: Float64Array;
  /** NaN for fixed targets. */
  readonly elevation: Float64Array;
}

export const LOCATIONS: readonly (keyof Locations)[] = ["latitude", "longitude", "incidence", "elevation"];

/** What a terrain adds to each sample. Without `relief`, the last two are empty. */
export interface Ground {
  readonly height: Float64Array;
  /** How many ground points share the range. NaN if none of them is on known ground. */
  readonly solutions: Float64Array;
  /** 1 where the terrain hides the target, and otherwise 0. */
  readonly shadow: Float64Array;
}

/** Aim `a` at instant `i` is sample `i · aims + a`. Where its status is not "ok", a sample's numbers are NaN. */
export interface Samples {
  /** Indices into `STATUSES`. */
  readonly status: Uint8Array;
  readonly slantRange: Float64Array;
  /** f_dc, f_1r, …, one array each. */
  readonly doppler: readonly Float64Array[];
  /** Absent with `locate: false`. One that was not asked for is empty, so a write to it does nothing. */
  readonly locations?: Locations;
  /** Present with a terrain. */
  readonly ground?: Ground;
  /** Present with a timing, a receiver or effects. */
  readonly paths?: PathMeasures<Float64Array>;
  /** One value an instant; NaN for fixed targets, and where there is no steering. */
  readonly attitude: { readonly yaw: Float64Array; readonly pitch: Float64Array; readonly roll: Float64Array };
}

export function allocateSamples(
  instants: number,
  aims: number,
  order: number,
  locate: readonly (keyof Locations)[],
  terrain?: { readonly relief: boolean },
): Samples {
  const perSample = (): Float64Array => new Float64Array(instants * aims);
  const ifAsked = (name: keyof Locations): Float64Array => (locate.includes(name) ? perSample() : new Float64Array());
  const ifRelief = (): Float64Array => (terrain?.relief ? perSample() : new Float64Array());
  const perInstant = (): Float64Array => new Float64Array(instants);
  return {
    status: new Uint8Array(instants * aims),
    slantRange: perSample(),
    doppler: Array.from({ length: order }, perSample),
    locations:
      locate.length > 0
        ? {
            latitude: ifAsked("latitude"),
            longitude: ifAsked("longitude"),
            incidence: ifAsked("incidence"),
            elevation: ifAsked("elevation").fill(NaN),
          }
        : undefined,
    ...(terrain && { ground: { height: perSample(), solutions: ifRelief(), shadow: ifRelief() } }),
    attitude: { yaw: perInstant(), pitch: perInstant(), roll: perInstant() },
  };
}

/** One instant's lines of sight, from the satellite to each target. `range` is NaN where `status` is not OK. */
export class Sights {
  readonly status: Uint8Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly range: Float64Array;

  constructor(count: number) {
    this.status = new Uint8Array(count);
    this.x = new Float64Array(count);
    this.y = new Float64Array(count);
    this.z = new Float64Array(count);
    this.range = new Float64Array(count);
  }

  fail(index: number, status: number): void {
    this.status[index] = status;
    this.range[index] = NaN;
  }
}

/** Fills one instant's samples, from `offset` on. The geometry is a fan of beams, or the satellite's position. */
export type Filler<Geometry> = (geometry: Geometry, terms: InstantTerms, into: Samples, offset: number) => void;

/** Marks a run of samples as lost for one reason. */
export function failSamples(into: Samples, offset: number, count: number, status: number): void {
  into.status.fill(status, offset, offset + count);
  for (const column of [into.slantRange, ...into.doppler]) column.fill(NaN, offset, offset + count);
}

/** Leaves nothing of the terrain behind for a sample that is not OK. */
export function blankLostGround({ status }: Samples, into: Ground, offset: number, count: number): void {
  for (let at = offset; at < offset + count; at++) {
    if (status[at] !== OK) into.height[at] = into.solutions[at] = into.shadow[at] = NaN;
  }
}

/** Leaves no location behind for a sample that is not OK. */
export function blankLostLocations({ status }: Samples, into: Locations, offset: number, count: number): void {
  for (let at = offset; at < offset + count; at++) {
    if (status[at] !== OK) into.latitude[at] = into.longitude[at] = into.incidence[at] = into.elevation[at] = NaN;
  }
}
