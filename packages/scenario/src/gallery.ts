// Worked starting points for the explorer.
import type { Scenario } from "@sardop/document";
import { PRESETS } from "./presets.js";

export interface Example {
  readonly title: string;
  /** What to look at, in a sentence or two. */
  readonly text: string;
  readonly scenario: Scenario;
  /** What it is compared with. */
  readonly pinned?: Scenario;
  readonly view: string;
  /** The view's options. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The cursor, in seconds. */
  readonly t?: number;
}

const GEO = PRESETS["geo-sar"].scenario;
const LEO = PRESETS["leo-sar"].scenario;
const GEO_LEO = PRESETS["geo-leo"].scenario;
const UNSTEERED = { ...GEO, attitude: { model: "none" } };
const FIRST_HOUR = { ...GEO, time: { start_s: 0, stop_s: 3600, count: 61 } };
const KEPLERIAN = {
  model: "two-body",
  altitude_km: 35792,
  inclination_deg: 60,
  eccentricity: 0.0011,
  arg_perigee_deg: 90,
};

export const GALLERY: readonly Example[] = [
  {
    title: "The paper: four Doppler parameters",
    text: "The geosynchronous radar of Zhao et al. (2013) over one day, with no steering. The FM rate passes through zero, which it never does in low orbit.",
    scenario: UNSTEERED,
    view: "doppler",
  },
  {
    title: "The paper: ignoring J2–J4",
    text: "The same radar on a perturbed orbit, against a Keplerian one that is pinned. The second set of charts is the error of leaving the Earth's flattening out.",
    scenario: UNSTEERED,
    pinned: { ...UNSTEERED, orbit: KEPLERIAN },
    view: "doppler",
  },
  {
    title: "The paper: pointing errors",
    text: "What a small error in yaw, pitch or roll does to each parameter, once the beam is steered to zero Doppler.",
    scenario: GEO,
    view: "pointing",
  },
  {
    title: "Which order of range model?",
    text: "The longest aperture that each order can focus, and the order that a resolution of 5 m needs through the day.",
    scenario: { ...GEO, order: 6 },
    view: "aperture",
    options: { resolution_m: 5 },
  },
  {
    title: "Pitch and roll against yaw steering",
    text: "Both laws put the beam on the same zero-Doppler target. The pinned one turns the satellite by up to 60° of yaw, and this one needs only a few degrees of pitch and roll.",
    scenario: { ...GEO, attitude: { model: "pitch-roll", boresight_deg: 4.8 } },
    pinned: GEO,
    view: "steering",
  },
  {
    title: "A bistatic pair",
    text: "A geosynchronous transmitter, and a receiver in low orbit that passes the target. The pinned configuration receives its own echoes, and its FM rate is over a thousand times smaller.",
    scenario: GEO_LEO,
    pinned: { ...GEO, time: GEO_LEO.time },
    view: "doppler",
    t: 0,
  },
  {
    title: "The ionosphere's cost",
    text: "The signal crosses an ionosphere of 50 TEC units that grows by 0.01 each second. The processor believes in the pinned configuration, a vacuum. The target stays sharp, but the table shows that it moves by several resolution cells along the track.",
    scenario: { ...FIRST_HOUR, effects: [{ model: "ionosphere", tecu: 50, rate_tecu_s: 0.01 }] },
    pinned: FIRST_HOUR,
    view: "focus",
    options: { resolution_m: 20, believe_pinned: true },
  },
  {
    title: "A wide swath from low orbit",
    text: "An X-band radar from 25° to 50° of incidence. The FM rate changes across the swath and along the orbit, and the globe shows the ground that is covered.",
    scenario: { ...LEO, aim: { incidence_deg: { from: 25, to: 50, count: 26 } } },
    view: "doppler",
  },
];
