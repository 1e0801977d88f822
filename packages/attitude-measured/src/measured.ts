import {
  type AttitudeLaw,
  attitudeOf,
  type AttitudeSample,
  InputError,
  type Reporting,
  rotation,
  wrapAngle,
} from "@sardop/core";
import { lastAtOrBefore } from "@sardop/core/internal";
import { smoothCurve } from "./curve.js";

/** Seconds within which two samples are one instant, and by which a time may lie outside them. */
const SLACK = 1e-4;
/** Radians, or parts of a quaternion, by which a repeated sample may differ. */
const SAME = 1e-5;
/** A step this many times the usual one, and longer than a minute, is a gap. */
const GAP = 10;

/**
 * An attitude law through samples in any order: either Earth-fixed body axes, or angles from the orbit frame.
 * It never extrapolates or bridges a gap.
 */
export function measuredAttitude(samples: readonly AttitudeSample[], options: Reporting = {}): AttitudeLaw {
  const { source, describeTime = (t) => `t = ${t} s` } = options;
  const refuse = (problem: string, fix: string, line?: number): never => {
    throw new InputError(problem, { fix, place: source === undefined ? undefined : { source, line } });
  };
  const [times, rows]: [number[], number[][]] = [[], []];
  for (const sample of samples.toSorted((a, b) => a.t - b.t)) {
    const last = rows.at(-1);
    const row = continued(sample, last);
    if (!row.every(Number.isFinite) || row.length !== (last ?? row).length) {
      refuse("An attitude sample is not finite, or not of the same kind as the others.", "Remove it.", sample.line);
    }
    if (!last || sample.t - times[times.length - 1] > SLACK) {
      times.push(sample.t);
      rows.push(row);
    } else if (row.some((value, part) => Math.abs(value - last[part]) > SAME)) {
      refuse(`There are two attitudes at ${describeTime(sample.t)}.`, "Remove the wrong one.", sample.line);
    }
  }
  if (times.length < 2)
    refuse("An attitude needs samples at two times at least.", "For constant angles, use attitude.error.");

  const steps = times.slice(1).map((t, index) => t - times[index]);
  const longest = Math.max(60, GAP * steps.toSorted((a, b) => a - b)[steps.length >> 1]);
  const span = { start: times[0], stop: times[times.length - 1] };
  const curve = smoothCurve(times, rows);

  return {
    span,
    attitude({ t, orbitFrame }) {
      const step = lastAtOrBefore(times, t, 0, steps.length - 1);
      const inGap = steps[step] > longest && t > times[step] + SLACK && t < times[step + 1] - SLACK;
      if (inGap || !(t >= span.start - SLACK && t <= span.stop + SLACK)) {
        const [what, from, to] = inGap
          ? ["have a gap from", times[step], times[step + 1]]
          : ["cover", span.start, span.stop];
        refuse(
          `There is no attitude at ${describeTime(t)}; the samples ${what} ${describeTime(from)} to ${describeTime(to)}.`,
          "Ask for times that they cover, or choose a steering law such as zero-doppler.",
        );
      }
      const values = curve(t);
      if (values.length === 3)
        return { yaw: wrapAngle(values[0]), pitch: wrapAngle(values[1]), roll: wrapAngle(values[2]) };
      const turn = rotation.fromQuaternion([values[0], values[1], values[2], values[3]]);
      const [up, forward, left] = rotation.applyToAll(turn, [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]);
      return attitudeOf(orbitFrame, { up, forward, left });
    },
  };
}

/** q and −q are one attitude, and so are 179° and −181°. Of each, this takes the one nearer to the sample before. */
function continued(sample: AttitudeSample, last: readonly number[] = []): number[] {
  if ("angles" in sample) {
    const { yaw, pitch, roll } = sample.angles;
    return [yaw, pitch, roll].map(
      (angle, part) => angle + 2 * Math.PI * Math.round(((last.at(part) ?? angle) - angle) / (2 * Math.PI)),
    );
  }
  const { up, forward, left } = sample.axes;
  const quaternion = rotation.toQuaternion(rotation.fromAxes(up, forward, left));
  const agreement = last.reduce((sum, value, part) => sum + value * quaternion[part], 0);
  return quaternion.map((value) => (agreement < 0 ? -value : value));
}
