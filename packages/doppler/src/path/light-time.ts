// The two legs of a pulse's flight, each as long as light takes between where its ends are when it passes them.
//
// Light goes straight in the inertial frame. Along the Earth-fixed axes of the moment at which it passes the far end, a
// leg is L = |a(t_a) − exp(−Δ ω×) p|, where Δ = t_a − t_bounce = ±L/c. With L and the times as series, each pass of that
// equation gains the factor v/c in every term.
import { InputError, type Series, series, type SeriesVec3, SPEED_OF_LIGHT, type Vec3, vector } from "@sardop/core";
import type { End, Ends, EndState } from "./ends.js";
import type { Timing } from "./path-setup.js";

/** (12 v/c)⁴ is 1e-14 for a low orbit at order 12. */
const PASSES = 4;

/** Whether the pulse passes a leg's far end before the bounce or after it. */
type Sense = -1 | 1;

/** The lengths of the way down and the way up, to a target that follows the path `target`. */
export function legsOf(ends: Ends, target: SeriesVec3, timing: Timing = "stop-and-go"): [Series, Series] {
  const { transmitter, receiver, order } = ends;
  if (timing === "stop-and-go") {
    const frozen = ({ path }: EndState): Series =>
      lengthOf(series.vector((axis) => series.subtract(path[axis], target[axis])));
    const down = frozen(transmitter);
    return [down, receiver === transmitter ? down : frozen(receiver)];
  }
  const now = series.linear(0, 1, order);
  const leg = legFormula(target, ends.spin);
  const pinned = ({ path }: EndState, sense: Sense): Series => solve(order, (length) => leg(path, sense, length));
  const free = (state: EndState, sense: Sense, bounce: Series): Series => freeLeg(ends, state, sense, bounce, leg);

  if (timing === "bounce") return [free(transmitter, -1, now), free(receiver, 1, now)];
  if (timing === "transmit") {
    const down = pinned(transmitter, -1);
    return [down, free(receiver, 1, later(now, 1, down))];
  }
  const up = pinned(receiver, 1);
  return [free(transmitter, -1, later(now, -1, up)), up];
}

/** The length of a line, which may be none at all: a receiver can stand on the target. */
export function lengthOf(line: SeriesVec3): Series {
  const square = series.dot(line, line);
  return square[0] === 0 ? series.constant(0, square.length - 1) : series.sqrt(square);
}

type LegFormula = (end: SeriesVec3, sense: Sense, length: Series) => Series;

/** The Earth turns steadily for so short a time, and by so little that three terms of the exponential are exact. */
function legFormula(target: SeriesVec3, spin: Vec3): LegFormula {
  const once = vector.cross(spin, [target[0][0], target[1][0], target[2][0]]);
  const twice = vector.cross(spin, once);
  const thrice = vector.cross(spin, twice);
  return (end, sense, length) => {
    const lag = series.scale(length, sense / SPEED_OF_LIGHT);
    const square = series.multiply(lag, lag);
    const terms = [lag, square, series.multiply(square, lag)];
    return lengthOf(
      series.vector((axis) =>
        series.combine([1, -1, once[axis], -twice[axis] / 2, thrice[axis] / 6], [end[axis], target[axis], ...terms]),
      ),
    );
  };
}

/** A leg whose far end is met at a time that depends on its length. `bounce` counts from the instant. */
function freeLeg({ t, order }: Ends, { end, motion }: EndState, sense: Sense, bounce: Series, leg: LegFormula): Series {
  const along = (path: SeriesVec3, start: Series) => (length: Series) => {
    const time = later(start, sense, length);
    return leg(
      series.vector((axis) => series.compose(path[axis], time)),
      sense,
      length,
    );
  };
  // The instant's own motion tells when the end is met. The orbit is then asked for that time, and nothing is extrapolated.
  const [estimate] = solve(0, along(series.fromMotion(motion.slice(0, 3)), [bounce[0]]));
  const met = t + (bounce[0] + (sense * estimate) / SPEED_OF_LIGHT);
  requireCovered(end, t, met);
  const path = series.fromMotion(end.motion(met, Math.max(order, 1)));
  return solve(order, along(path, series.offset(bounce, t - met)), estimate);
}

function solve(order: number, pass: (length: Series) => Series, estimate = 0): Series {
  let length = series.constant(estimate, order);
  for (let round = 0; round < PASSES; round++) length = pass(length);
  return length;
}

function later(time: Series, sense: Sense, length: Series): Series {
  return series.combine([1, sense / SPEED_OF_LIGHT], [time, length]);
}

function requireCovered({ name, orbit }: End, t: number, met: number): void {
  if (!orbit) return;
  const inGap = orbit.gaps?.some(({ start, stop }) => met > start && met < stop);
  if (met >= orbit.span.start && met <= orbit.span.stop && !inGap) return;
  const [event, side] = met > t ? ["reaches", "later"] : ["leaves", "earlier"];
  throw new InputError(
    `With light time, the pulse of t = ${t} s ${event} the ${name} ${Math.abs(met - t).toPrecision(3)} s ${side}, ` +
      `which is ${inGap ? "in a gap of" : "outside"} its orbit's data.`,
    { fix: "Keep the times that far from the data's ends and gaps." },
  );
}
