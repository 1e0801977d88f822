// What readers make of mission files: plain data in SI units, so that no model or study depends on a reader.
import type { Frame, Geodetic, Interval, LookSide } from "./models.js";
import type { Vec3 } from "./vector.js";

/** An instant on the TAI scale, in two parts, because one float64 resolves a date only to microseconds. */
export interface Epoch {
  /** Modified Julian day, a whole number. */
  readonly day: number;
  /** Seconds into that TAI day, in [0, 86400). */
  readonly seconds: number;
}

export interface StateVector {
  readonly t: number;
  readonly position: Vec3;
  readonly velocity?: Vec3;
  /** Its line in the file, for messages. */
  readonly line?: number;
}

export interface OrbitData {
  /** Absent where the file names none. */
  readonly frame?: Frame;
  readonly vectors: readonly StateVector[];
}

/** Σ coefficients[k] · (τ − origin)ᵏ in two-way range time τ, annotated for the instant `t`. */
export interface RangePolynomial {
  readonly t: number;
  readonly origin: number;
  readonly coefficients: readonly number[];
  /** The range times over which it holds. */
  readonly validity: Interval;
}

/** A ground point with the zero-Doppler time and the range at which the product places it. */
export interface GeolocationPoint {
  readonly t: number;
  readonly slantRange: number;
  readonly target: Geodetic;
}

/** How closely an independent computation can be expected to meet a kind of product. */
export interface AgreementLimits {
  /** As a share of the FM rate. */
  readonly fmRate: number;
  /** Metres. */
  readonly geolocation: number;
}

/** A SAR product's geometry, and what its agency computed from it. */
export interface Product {
  readonly name: string;
  readonly frequency: number;
  readonly look: LookSide;
  readonly acquisition: Interval;
  readonly nearRange: number;
  readonly farRange: number;
  /** The height that the processor assumed, in time order. Never empty. */
  readonly terrain: readonly { readonly t: number; readonly height: number }[];
  readonly fmRates: readonly RangePolynomial[];
  readonly geolocationGrid: readonly GeolocationPoint[];
  readonly agreement: AgreementLimits;
}

export interface MissionData {
  /** The first state vector's date, from which every `t` counts. An undated file has none and keeps its own times. */
  readonly epoch?: Epoch;
  readonly orbit: OrbitData;
  readonly product?: Product;
  /** Oddities that do not stop the file from being used. */
  readonly notes: readonly string[];
}
