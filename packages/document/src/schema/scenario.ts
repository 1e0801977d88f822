// A scenario as its file spells it, units in the keys. schema.ts holds it to these types.
import type { LookSide } from "@sardop/core";
import type { Timing } from "@sardop/doppler";

export const SCENARIO_VERSION = 1;

/** A model's name and its options. */
export interface ModelBlock {
  readonly model: string;
  readonly [option: string]: unknown;
}

export type Values =
  number | readonly number[] | { readonly from: number; readonly to: number; readonly count: number };

export interface TargetKeys {
  readonly name?: string;
  readonly lat_deg: number;
  readonly lon_deg: number;
  /** Where none was written it reads as 0, but is not enumerable: no copy or record of the scenario gains a height. */
  readonly height_m: number;
}

export interface PixelKeys {
  readonly name?: string;
  readonly swath?: string;
  readonly line: number;
  readonly sample: number;
  readonly height_m?: number;
}

export interface AimKeys {
  readonly elevation_deg?: Values;
  readonly incidence_deg?: Values;
  readonly slant_range_m?: Values;
  readonly height_m?: number;
  readonly squint_deg?: number;
  /** A scenario may have `{ file }` here in place of the list. `aimsOf(mission).targets` gives either in one form. */
  readonly targets?: readonly TargetKeys[];
  readonly pixels?: readonly PixelKeys[];
}

export interface TimeKeys {
  readonly at_s?: number | readonly number[];
  readonly at?: string | readonly string[];
  readonly start_s?: number;
  readonly start?: string;
  readonly stop_s?: number;
  readonly stop?: string;
  readonly count?: number;
  readonly step_s?: number;
  readonly zero_doppler?: boolean;
  readonly doppler_hz?: number;
  readonly side?: LookSide;
  readonly min_incidence_deg?: number;
  readonly max_incidence_deg?: number;
}

export interface RadarKeys {
  readonly wavelength_m?: number;
  readonly frequency_hz?: number;
  readonly look: LookSide;
  readonly antenna?: { readonly length_m: number; readonly height_m?: number };
  readonly bandwidth_hz?: number;
  readonly pulse_s?: number;
  readonly guard_s?: number;
  readonly timing?: Timing;
}

/** It has one of the two. */
export interface ReceiverKeys {
  readonly orbit?: Scenario["orbit"];
  readonly site?: {
    readonly lat_deg: number;
    readonly lon_deg: number;
    readonly height_m: number;
    readonly delayed?: boolean;
  };
}

export interface PointingErrorKeys {
  readonly yaw_deg: number;
  readonly pitch_deg: number;
  readonly roll_deg: number;
}

export interface EarthOrientationKeys {
  readonly file?: string;
  readonly dut1_s?: number;
  readonly xp_arcsec?: number;
  readonly yp_arcsec?: number;
}

export interface Scenario {
  readonly version: 1;
  readonly epoch?: string;
  readonly product?: string;
  readonly earth_orientation?: EarthOrientationKeys;
  readonly orbit: ModelBlock & { readonly frame?: string };
  readonly earth: ModelBlock;
  readonly terrain?: ModelBlock;
  readonly attitude: ModelBlock & { readonly error?: PointingErrorKeys };
  readonly radar?: RadarKeys;
  readonly receiver?: ReceiverKeys;
  readonly effects?: readonly ModelBlock[];
  readonly aim?: AimKeys;
  readonly time: TimeKeys;
  readonly order: number;
}
