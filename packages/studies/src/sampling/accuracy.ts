// Tells the user the worst that an orbit's data leave in a run, in the terms of its results.
import { errorBounds } from "@sardop/analysis";
import { boundsOf, evenlyPicked, list, NOTEWORTHY_ERROR, usualRangeDerivative } from "@sardop/core/internal";
import { type Aims, type Radar, satellitesOf } from "@sardop/doppler";
import { describeTime, type Mission } from "@sardop/mission";
import { headingOf } from "@sardop/table";
import { parameterColumns } from "./columns.js";

/** Errors change slowly along an orbit and across a swath. Should a worse one lie between, the orbit itself says so. */
export const MOST_INSTANTS = 500;
const MOST = { aims: 16, suspects: 3 };

/** Some instants, and the aims that are taken at each of them. */
export interface Stretch {
  readonly times: readonly number[];
  readonly aims: Aims;
}

interface Flaw {
  readonly t: number;
  /** The bound over the one that deserves a note. */
  readonly excess: number;
  readonly words: string;
}

/** Whether the transmitter's orbit or the receiver's is fitted to data, and so has errors to bound. */
export function isFitted(mission: Mission): boolean {
  return satellitesOf(mission).some(({ orbit }) => orbit.uncertainty !== undefined);
}

/** Notes each parameter whose bound is noteworthy, at its worst. It must come before the orbit's first use at these times. */
export function noteWorstParameters(mission: Mission, radar: Radar, stretches: readonly Stretch[]): void {
  if (!isFitted(mission)) return;
  const { order } = mission.scenario;
  const satellites = satellitesOf(radar.setup);
  const columns = ["slant_range_m", ...parameterColumns(order)].map(headingOf);
  const perRate = 2 / radar.setup.wavelength;
  const worst: (Flaw | undefined)[] = columns.map(() => undefined);
  // This comes first, because an orbit keeps quiet about errors that it has been asked for.
  const sizes = stretches.map(({ times }) =>
    times.map((t) =>
      boundsOf(
        satellites.flatMap(({ orbit }) => orbit.uncertainty?.(t, order) ?? []),
        order,
      ),
    ),
  );

  for (const [index, stretch] of stretches.entries()) {
    const aims = fewer(stretch.aims);
    const times = likelyWorst(radar, { times: stretch.times, aims }, sizes[index]);
    const bounds = times.length > 0 && errorBounds(radar, aims, times, order);
    if (!bounds) continue;
    const { doppler } = radar.batch(aims, { order, locate: false }).fill(times);
    const count = bounds.slantRange.length / times.length;
    const usual = times.map((t) => usualSizes(radar, t, order));
    [bounds.slantRange, ...bounds.doppler].forEach((column, k) => {
      column.forEach((bound, sample) => {
        const instant = Math.floor(sample / count);
        // Near its zeros, a parameter is judged by its usual size.
        const size = k > 1 && Math.max(Math.abs(doppler[k - 1][sample]), perRate * usual[instant](k));
        const excess =
          bound / (size ? NOTEWORTHY_ERROR.share * size : [NOTEWORTHY_ERROR.range, perRate * NOTEWORTHY_ERROR.rate][k]);
        if (!(excess > (worst[k]?.excess ?? 1))) return;
        const share = size ? ` (${roughly((100 * bound) / size)} % of its usual size)` : "";
        const words = `${k ? columns[k].label : "the slant range"} to ±${roughly(bound)} ${columns[k].unit}${share}`;
        worst[k] = { t: times[instant], excess, words };
      });
    });
  }
  tell(mission, worst, "`sardop doppler --errors` bounds each row. ");
}

/** The usual size of each derivative of half the two-way path, from the second on. */
function usualSizes({ setup }: Radar, t: number, order: number): (k: number) => number {
  const motions = satellitesOf(setup).map((satellite) => satellite.motion(t, Math.min(order, 2)));
  return (k) => motions.reduce((sum, motion) => sum + usualRangeDerivative(motion, k), 0) / (setup.receiver ? 2 : 1);
}

/** Among the instants that have a target, those at which each derivative of the orbit is least sure. */
function likelyWorst(radar: Radar, { times, aims }: Stretch, sizes: readonly (readonly number[])[]): number[] {
  const { status } = radar.batch(aims, { order: 1, locate: false }).fill(times);
  const count = status.length / times.length;
  const order = sizes[0].length - 1;
  const ranked = times.flatMap((t, instant) => {
    if (!status.subarray(instant * count, (instant + 1) * count).includes(0)) return [];
    const usual = usualSizes(radar, t, order);
    return [{ t, shares: sizes[instant].map((size, k) => (k > 1 ? size / usual(k) : size)) }];
  });
  const worst = sizes[0].flatMap((_, k) =>
    ranked.toSorted((a, b) => b.shares[k] - a.shares[k]).slice(0, MOST.suspects),
  );
  return [...new Set(worst.map(({ t }) => t))];
}

/** Notes the worst bounds of the position and the velocity themselves, if they are noteworthy. */
export function noteWorstState(mission: Mission): void {
  const { orbit, times } = mission;
  if (!orbit.uncertainty) return;
  const worst: (Flaw | undefined)[] = [undefined, undefined];
  for (const t of evenlyPicked(times.count, MOST_INSTANTS, (index) => times.at(index))) {
    const sizes = boundsOf(orbit.uncertainty(t, 1), 1);
    [NOTEWORTHY_ERROR.range, NOTEWORTHY_ERROR.rate].forEach((limit, k) => {
      const bound = sizes[k];
      const words = k ? `the velocity to ±${roughly(bound)} m/s` : `the position to ±${roughly(bound)} m`;
      if (bound / limit > (worst[k]?.excess ?? 1)) worst[k] = { t, excess: bound / limit, words };
    });
  }
  tell(mission, worst, "");
}

function tell({ epoch, note }: Mission, flaws: readonly (Flaw | undefined)[], advice: string): void {
  const found = flaws.filter((flaw) => flaw !== undefined);
  if (found.length === 0) return;
  const { t } = found.reduce((worst, each) => (each.excess > worst.excess ? each : worst));
  const amounts = list(
    found.map(({ words }) => words),
    "and",
  );
  note(
    `The orbit's data are uncertain. At worst, near ${describeTime(epoch, t)}, they give ${amounts}. ${advice}Closer vectors, more digits or a longer arc would help.`,
  );
}

function fewer(aims: Aims): Aims {
  const picked = <Value>(values: ArrayLike<Value>): Value[] => evenlyPicked(values.length, MOST.aims, (k) => values[k]);
  if ("targets" in aims) return { targets: picked(aims.targets) };
  if ("elevation" in aims) return { ...aims, elevation: picked(aims.elevation) };
  if ("incidence" in aims) return { ...aims, incidence: picked(aims.incidence) };
  return { ...aims, slantRange: picked(aims.slantRange) };
}

/** Two significant digits, which is all that a bound has. */
function roughly(value: number): string {
  const rounded = Number(value.toPrecision(2));
  return rounded < 1e-4 ? rounded.toExponential() : String(rounded);
}
