// What readers make of mission files: plain data in SI units, so that no model or study depends on a reader.
import type { GravityField } from "./gravity-field.js";
import type { Attitude, Frame, Geodetic, Interval, LookSide, PlatformAxes } from "./models.js";
import type { HeightGrid } from "./terrain.js";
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

/** Earth-centred inertial frames. TOD and TEME follow the equator of date. */
export type CelestialFrame = "GCRF" | "EME2000" | "TOD" | "TEME";

/** State vectors that belong to one trajectory. A fit never reaches from one segment into another. */
export interface Segment {
  readonly vectors: readonly StateVector[];
  /** Where the file restricts its use to less than its vectors cover. */
  readonly usable?: Interval;
  /** The times of the first vectors after each place where one file's gave way to another's. The positions may step there. */
  readonly seams?: readonly number[];
  /** Set where the format allows one frame only, which is then believed even if the vectors move as in another. */
  readonly frameIsDefined?: boolean;
}

export interface FramedSegment extends Segment {
  /** Absent where the file names none. */
  readonly frame?: CelestialFrame | "earth-fixed";
  /** Set where a frame of date is held still at this time. */
  readonly frameTime?: number;
}

/** SGP4's mean elements, in the units in which they are published. */
export interface ElementSet {
  readonly epoch: Epoch;
  readonly revolutionsPerDay: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly raanDeg: number;
  readonly argumentOfPerigeeDeg: number;
  readonly meanAnomalyDeg: number;
  /** The drag term B*, per Earth radius. */
  readonly bstar: number;
}

/** What the samples of one stretch of attitude share, as one object. No curve reaches from one stretch into another. */
export interface AttitudeSegment {
  /** The frame of its axes, in place of the file's. "inertial" is the scenario's own. */
  readonly frame?: CelestialFrame | Frame;
  /** Where the file restricts its use to less than its samples cover. */
  readonly usable?: Interval;
}

/** The body's axes in some frame, or its angles from the orbit frame. The antenna's fixed tilt is taken out. */
export type AttitudeSample = { readonly t: number; readonly line?: number; readonly segment?: AttitudeSegment } & (
  { readonly axes: PlatformAxes } | { readonly angles: Attitude }
);

export interface AttitudeData {
  /** The frame of any axes. */
  readonly frame?: CelestialFrame | "earth-fixed";
  readonly samples: readonly AttitudeSample[];
}

/** Σ coefficients[k] · (τ − origin)ᵏ in two-way range time τ, annotated for the instant `t`. */
export interface RangePolynomial {
  readonly t: number;
  readonly origin: number;
  readonly coefficients: readonly number[];
  /** The range times over which it holds. */
  readonly validity: Interval;
  /** The terrain height that the processor assumed. */
  readonly height: number;
}

/** A place in an image. Lines follow time and samples follow range. Both count from 0, at a pixel's centre. */
export interface Pixel {
  readonly line: number;
  readonly sample: number;
  /** Which image, where the product has several. */
  readonly swath?: string;
}

/** A ground point with the zero-Doppler time and the range at which the product places it. */
export interface GeolocationPoint {
  readonly t: number;
  readonly slantRange: number;
  readonly target: Geodetic;
  /** Where the product says that it lies in the image. */
  readonly pixel?: Pixel;
}

/** How closely an independent computation can be expected to meet a kind of product. */
export interface AgreementLimits {
  /** As a share of the FM rate. */
  readonly fmRate: number;
  /** Hertz. */
  readonly centroid: number;
  /** Metres. */
  readonly geolocation: number;
  /** Metres that geolocation may lose when another orbit takes the place of the product's own. */
  readonly otherOrbit: number;
  /** Set where the vectors' own velocities are too noisy for geolocation, which otherwise takes them as given. */
  readonly noisyVelocities?: boolean;
  /** Pixels by which the lines and samples of the ground points may miss the timing of the image, beyond `geolocation`. */
  readonly pixels?: number;
  /** Why a limit is wider than usual for this product, a sentence each. */
  readonly reasons?: readonly string[];
}

/** Slant range in metres, Σ coefficients[k] · sampleᵏ, along the line of the instant `t`. */
export interface SampleRanges {
  readonly t: number;
  readonly coefficients: readonly number[];
}

/** A stretch of an image's lines that has a clock of its own. */
export interface Burst {
  /** The time of its first line. */
  readonly t: number;
  /** The first and the last of its own lines, and of the samples, that hold data. Default: all. */
  readonly validLines?: readonly [first: number, last: number];
  readonly validSamples?: readonly [first: number, last: number];
  /** Set for TOPS, in which the beam sweeps forward during each burst. */
  readonly sweep?: {
    /** k_s, the rate at which the sweep moves the raw data's centroid, in Hz/s. */
    readonly rate: number;
    /** At the burst's middle: the FM rate, and the centroid that was estimated from the echoes. */
    readonly fmRate: Pick<RangePolynomial, "origin" | "coefficients">;
    readonly centroid: Pick<RangePolynomial, "origin" | "coefficients">;
  };
}

/** Where the pixels of an image in zero-Doppler geometry lie. Lines and samples count from 0, at a pixel's centre. */
export interface ImageTiming {
  readonly lines: number;
  readonly samples: number;
  readonly firstLineTime: number;
  /** Negative where the lines run back in time. */
  readonly lineInterval: number;
  /** In order of time: linear between two, and level beyond them. A slant-range image has one, of two coefficients. */
  readonly ranges: readonly SampleRanges[];
  /**
   * Set where the processor took out the satellite's motion during the echo's flight at this two-way range time alone.
   * A pixel's zero-Doppler time is then its line's time + (τ − bistaticReference) / 2.
   */
  readonly bistaticReference?: number;
  /** Set where the file stores a line as a column, so that its rows are range. */
  readonly transposed?: boolean;
  /** Set where the lines are so many bursts of equal length, one after another, whose times may overlap. */
  readonly bursts?: readonly Burst[];
  /** Its name among the images of its product, such as IW2. */
  readonly swath?: string;
}

/** One of the beams of a product that scans in elevation. Each has a PRF of its own. */
export interface SubSwath {
  readonly name: string;
  readonly nearRange: number;
  readonly farRange: number;
  /** The transmitted pulse's length, in seconds. */
  readonly pulse?: number;
}

/** A SAR product's geometry, and what its agency computed from it. */
export interface Product {
  readonly name: string;
  readonly frequency: number;
  readonly look: LookSide;
  readonly acquisition: Interval;
  readonly nearRange: number;
  readonly farRange: number;
  readonly meanHeight: number;
  /** The transmitted pulse's length in seconds, where it is annotated. Of several, the longest. */
  readonly pulse?: number;
  /** Where the product joins several, and says where each lies. */
  readonly subSwaths?: readonly SubSwath[];
  readonly fmRates: readonly RangePolynomial[];
  /** The centroid that follows from orbit and attitude, not the one estimated from the echoes. */
  readonly centroids: readonly RangePolynomial[];
  readonly geolocationGrid: readonly GeolocationPoint[];
  readonly agreement: AgreementLimits;
  /** What `check` cannot use of this product, and why, a sentence each. */
  readonly unchecked?: readonly string[];
  /** Absent for an image on a map, or in any other geometry than zero Doppler. */
  readonly image?: ImageTiming;
  /** In place of `image`, for a product of several. Each names its `swath`. */
  readonly images?: readonly ImageTiming[];
}

/** Radians, and seconds. */
export interface EarthOrientation {
  readonly ut1MinusTai: number;
  readonly poleX: number;
  readonly poleY: number;
}

export interface EarthOrientationTable {
  /** The modified Julian day of the first of the values, which are a day apart. */
  readonly firstDay: number;
  /** From this day on they are predictions. */
  readonly firstPredictedDay: number;
  readonly values: readonly EarthOrientation[];
}

/** Places on the ground, column by column, in the degrees in which they were written. */
export interface TargetList {
  readonly latitudeDeg: Float64Array;
  readonly longitudeDeg: Float64Array;
  /** Metres above the ellipsoid. NaN where a target has no height of its own. */
  readonly height: Float64Array;
  /** Metres above the ground, for a target that has no height of its own. Default: 0. */
  readonly aboveGround?: Float64Array;
  /** Absent where no target has a name. One that has none has "". */
  readonly names?: readonly string[];
}

/** From the best to the worst: determined weeks later, determined within hours, or extrapolated. */
export type OrbitKind = "precise" | "restituted" | "predicted";

/** What one file says of one satellite. */
export interface MissionData {
  /** The date of the first record, from which every `t` counts. An undated file has none and keeps its own times. */
  readonly epoch?: Epoch;
  /** The satellite's names and numbers. */
  readonly names?: readonly string[];
  /** Its international designator, such as 2014-016A. */
  readonly designator?: string;
  readonly segments?: readonly FramedSegment[];
  /** How the state vectors were made, where the file says. */
  readonly orbitKind?: OrbitKind;
  /** When the file was made, where it says. */
  readonly created?: Epoch;
  /** The burns that a file of one state announces, each from ignition to its end. */
  readonly manoeuvres?: readonly Interval[];
  readonly elementSet?: ElementSet;
  readonly attitude?: AttitudeData;
  readonly product?: Product;
  readonly earthOrientation?: EarthOrientationTable;
  readonly gravityField?: GravityField;
  /** Of a terrain, or of a geoid. */
  readonly heightGrid?: HeightGrid;
  readonly targets?: TargetList;
  /** Oddities that do not stop the file from being used. */
  readonly notes: readonly string[];
}

/** What settles the meaning of a file's quaternions, as a scenario spells it. */
export interface AttitudeChoices {
  /** Where the body's X, Y and Z point. */
  readonly body_axes?: readonly ("forward" | "backward" | "left" | "right" | "up" | "down")[];
  readonly reference_frame?: string;
  readonly scalar?: "first" | "last";
  readonly turns?: "frame-into-body" | "body-into-frame";
}

/** What settles a file that can be read in several ways, as a scenario spells it. */
export interface FileChoices {
  /** A name or number. */
  readonly satellite?: string | number;
  readonly length_unit?: "m" | "km";
  readonly date_order?: "day-first" | "month-first";
}
