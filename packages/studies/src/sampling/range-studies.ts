// What `aperture` and `focus` share: each instant's target with its range history, the aperture asked for, and the models.
import {
  type Aperture,
  apertureLimit,
  breakWithin,
  hyperbolicModel,
  integrationTime,
  MAX_APERTURE,
  type RangeHistory,
  rangeHistory,
  type RangeModel,
  taylorModel,
} from "@sardop/analysis";
import type { OptionSchema, OptionsSchema } from "@sardop/core";
import type { Aim, Observed, Status } from "@sardop/doppler";
import { aimAt, describeTime, type Mission } from "@sardop/mission";
import type { Column, Row } from "@sardop/table";
import { AIM_COLUMNS, STATUS_COLUMN, TARGET_COLUMN, TIME_COLUMNS } from "./columns.js";
import { timeColumns, timestamps } from "./instants.js";
import { type Sampling, samplingOf } from "./sampling.js";
import { aimColumns, aimRow, whyPlaceless } from "./targets.js";

export interface ApertureRequest {
  /** The aperture's length, or the azimuth resolution from which it follows at each place. */
  readonly apertureS?: number;
  readonly resolutionM?: number;
  /** Adds the hyperbolic model after the Taylor ones. */
  readonly hyperbolic?: boolean;
}

export const APERTURE_REQUEST = {
  properties: {
    aperture_s: {
      type: "number",
      exclusiveMinimum: 0,
      maximum: MAX_APERTURE,
      usual: [0.1, 2000],
      examples: [100],
      title: "Aperture",
      description: "The aperture's length.",
    },
    resolution_m: {
      type: "number",
      exclusiveMinimum: 0,
      maximum: 1e6,
      usual: [1, 50],
      examples: [5],
      title: "Resolution",
      description: "The azimuth resolution, which sets the aperture at each place.",
    },
  },
  rivals: [{ these: ["aperture_s"], those: ["resolution_m"] }],
} as const satisfies OptionsSchema;

export const HYPERBOLIC_OPTION = {
  type: "boolean",
  title: "Hyperbolic model",
  description: "Adds the equivalent-squint model of low-orbit processors.",
} as const satisfies OptionSchema;

/** What `RangeStudy.columns` is chosen from. */
export const RANGE_STUDY_COLUMNS: readonly Column[] = [
  ...TIME_COLUMNS,
  TARGET_COLUMN,
  ...AIM_COLUMNS,
  STATUS_COLUMN,
  {
    name: "model",
    dimension: "model",
    label: "Range model",
    text: true,
    description: "`taylor`, or a model that an option adds, such as `hyperbolic`.",
  },
  { name: "order", label: "Order", dimension: "model", description: "Of a Taylor model, from 2 to the scenario's." },
];

export interface Sighting {
  readonly t: number;
  readonly aim: Aim;
  /** The time, the aim and the status. */
  readonly lead: Row & { readonly status: Status };
  readonly found?: { readonly seen: Observed; readonly history: RangeHistory };
}

export interface RangeStudy {
  readonly sampling: Sampling;
  /** The leading columns, up to `order`. */
  readonly columns: readonly string[];
  /** The `model` and `order` of each of a sighting's rows. */
  readonly labels: readonly Row[];
  sightings(): Iterable<Sighting>;
  /** One for each label; undefined where it does not exist. */
  models(seen: Observed, wavelength: number): (RangeModel | undefined)[];
  /** Undefined if none was asked for. */
  aperture(history: RangeHistory): Aperture | undefined;
  /** The flag for an aperture of this length, if the orbit is not smooth within it. A note gives the first such time. */
  jump(history: RangeHistory, length: number): "orbit-jumps" | null;
}

export const FLAG_MEANINGS = {
  horizon: "the target sets first",
  "orbit-ends": "the aperture runs past the end of the orbit's data",
  "orbit-jumps":
    "the orbit jumps, manoeuvres or changes segment within the aperture, and the figures show that as well as the range model",
  "day-long": "not even a day-long aperture gets there",
  "no-such-model": "the FM rate is not negative, so no straight flight has this range history",
  "fm-rate-near-zero":
    "the FM rate nears or passes zero within the aperture, so compression in azimuth time fails, and a processor must work in image space",
};

/** An hour's computing. */
const MOST_SIGHTINGS = 2e6;

export function rangeStudy(mission: Mission, { apertureS, resolutionM, hyperbolic }: ApertureRequest): RangeStudy {
  const { order } = mission.scenario;
  if (order < 2) mission.refuse(["order"], "is 1, and a range model starts at order 2.", "Raise it.");
  const sampling = samplingOf({ ...mission, progress: () => undefined });
  const { radar, aimed } = sampling;
  const total = (mission.times.searchDoppler === undefined ? mission.times.count : 1) * aimed.count;
  if (total > MOST_SIGHTINGS) {
    mission.refuse(["time"], `and aim make ${total} apertures, and the limit is ${MOST_SIGHTINGS}.`, "Ask for fewer.");
  }
  const orders = Array.from({ length: order - 1 }, (_, k) => k + 2);
  let jumped = false;

  return {
    sampling,
    columns: [...timeColumns(mission), ...aimColumns(mission, aimed), "status", "model", "order"],
    labels: [
      ...orders.map((each) => ({ model: "taylor", order: each })),
      ...(hyperbolic ? [{ model: "hyperbolic" }] : []),
    ],
    *sightings() {
      let done = 0;
      for (const { times, target } of sampling.slots()) {
        const stamps = timestamps(mission, times);
        for (const [instant, t] of times.entries()) {
          for (let index = target ?? 0; index <= (target ?? aimed.count - 1); index++) {
            const aim = aimAt(aimed.aims, index);
            const placeless = whyPlaceless(aimed, index);
            const seen = placeless ? { status: placeless } : radar.observe(t, aim, { order });
            const lead = { t_s: t, time_utc: stamps[instant], ...aimRow(aimed, index), status: seen.status };
            yield {
              t,
              aim,
              lead,
              found: seen.status === "ok" ? { seen, history: rangeHistory(radar, t, seen) } : undefined,
            };
            mission.progress(Math.min(1, ++done / total));
          }
        }
      }
    },
    models: (seen, wavelength) => [
      ...orders.map((each) => taylorModel(seen, wavelength, each)),
      ...(hyperbolic ? [hyperbolicModel(seen, wavelength)] : []),
    ],
    jump(history, length) {
      const t = breakWithin(history, length);
      if (t === undefined) return null;
      if (!jumped)
        mission.note(`The orbit is not smooth at ${describeTime(mission.epoch, t)}, which lies within an aperture.`);
      jumped = true;
      return "orbit-jumps";
    },
    aperture(history) {
      if (resolutionM !== undefined) return integrationTime(history, resolutionM);
      return apertureS === undefined ? undefined : { length: apertureS, limit: apertureLimit(history, apertureS) };
    },
  };
}
