// The truth here comes from 112-digit arithmetic that shares no code with the product: Kepler's equation, the
// textbook ellipsoid and plain differences of the distance.
import { withPointingError } from "@sardop/attitude-error";
import { unsteered } from "@sardop/attitude-none";
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { sphere } from "@sardop/earth-sphere";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, it } from "vitest";
import { anyElements, between } from "../../../tooling/testing/orbits.js";
import { createRadar } from "./index.js";

const Big = Decimal.clone({ precision: 112 });
const [MU, SPIN] = [new Big("3.986004418e14"), new Big("7.292115e-5")];
const ORDER = 12;

const dot = (a, b) => Big.sum(...a.map((term, axis) => term.times(b[axis])));
const minus = (a, b) => a.map((term, axis) => term.minus(b[axis]));
const times = (a, factor) => a.map((term) => term.times(factor));
const length = (a) => dot(a, a).sqrt();
const unit = (a) => times(a, new Big(1).div(length(a)));
const cross = (a, b) => [1, 2, 0].map((i) => a[i].times(b[(i + 1) % 3]).minus(a[(i + 1) % 3].times(b[i])));

/** Turns vectors by an angle from axis i toward axis j. */
function turn(i, j, angle) {
  const [sin, cos] = [Big.sin(angle), Big.cos(angle)];
  return (v) => v.with(i, v[i].times(cos).minus(v[j].times(sin))).with(j, v[i].times(sin).plus(v[j].times(cos)));
}

function kepler({ semiMajorAxis, eccentricity, inclination, raan, argumentOfPerigee, meanAnomaly }) {
  const [a, e] = [new Big(semiMajorAxis), new Big(eccentricity)];
  const turns = [turn(0, 1, argumentOfPerigee), turn(1, 2, inclination), turn(0, 1, raan)];
  let anomaly;
  return (t) => {
    const mean = MU.div(a.pow(3)).sqrt().times(t).plus(meanAnomaly);
    anomaly ??= mean.plus(0.85 * eccentricity * Math.sign(Math.sin(mean.toNumber())));
    for (;;) {
      const [sin, cos] = [anomaly.sin(), anomaly.cos()];
      const step = anomaly.minus(e.times(sin)).minus(mean).div(e.times(cos).neg().plus(1));
      const inPlane = [a.times(cos.minus(e)), a.times(e.pow(2).neg().plus(1).sqrt()).times(sin), new Big(0)];
      if (step.abs().lt(1e-106)) return turns.reduce((v, each) => each(v), inPlane);
      anomaly = anomaly.minus(step);
    }
  };
}

function onEarth({ latitude, longitude, height }, round) {
  const a = new Big(round ? "6371008.8" : "6378137");
  const axisRatio = new Big(1).minus(round ? 0 : new Big(1).div("298.257223563")).pow(2);
  const [sin, cos] = [Big.sin(latitude), Big.cos(latitude)];
  const normal = [cos.times(Big.cos(longitude)), cos.times(Big.sin(longitude)), sin];
  const curvature = a.div(
    cos
      .pow(2)
      .plus(axisRatio.times(sin.pow(2)))
      .sqrt(),
  );
  return {
    normal,
    position: normal.map((part, axis) => part.times(curvature.times(axis === 2 ? axisRatio : 1).plus(height))),
  };
}

/** Derivatives 0 to ORDER by repeated central differences. */
function differences(f, t, step) {
  let values = Array.from({ length: 2 * ORDER + 1 }, (_, index) => f(step.times(index - ORDER).plus(t)));
  return Array.from({ length: ORDER + 1 }, () => {
    const middle = values[values.length >> 1].toNumber();
    values = values.slice(2).map((next, index) => next.minus(values[index]).div(step.times(2)));
    return middle;
  });
}

const anyCase = fc.record({
  elements: anyElements,
  t: between(-1e5, 1e5),
  round: fc.boolean(),
  steered: fc.boolean(),
  look: fc.constantFrom("left", "right"),
  quantity: fc.constantFrom("elevation", "incidence", "slantRange"),
  error: fc.record({ yaw: between(-0.5, 0.5), pitch: between(-0.003, 0.003), roll: between(-0.003, 0.003) }),
  share: between(0.3, 0.85),
  squint: between(-0.003, 0.003),
  height: between(-400, 8000),
});

it("agrees with a brute force to order 12, for any orbit, Earth, steering, look and aim", () => {
  const property = fc.property(
    anyCase,
    ({ elements, t, round, steered, look, quantity, error, share, squint, height }) => {
      const satellite = kepler(elements);
      const r = satellite(new Big(t));
      const v = times(minus(satellite(new Big(t).plus(1e-30)), r), 1e30);
      const radius = length(r).toNumber();
      const wanted = {
        elevation: Math.asin((share * 6.35e6) / radius),
        incidence: Math.asin(share),
        slantRange: radius - 6.35e6 + share * (Math.sqrt(radius ** 2 - 6.38e6 ** 2) - radius + 6.35e6),
      }[quantity];
      const radar = createRadar({
        orbit: twoBody(elements),
        earth: round ? sphere() : wgs84,
        attitude: withPointingError(steered ? zeroDoppler() : unsteered(), error),
        wavelength: 0.2,
        look,
      });
      const seen = radar.observe(t, { [quantity]: wanted, squint, height }, { order: ORDER });
      // Steering along a steep climb pitches the whole fan off the Earth.
      fc.pre(seen.status === "ok" || !steered);

      const { position, normal } = onEarth({ ...seen.target, height }, round);
      const carried = (fixed, at) => turn(0, 1, SPIN.times(at))(fixed);
      const sight = minus(carried(position, t), r);
      const frame = [unit(r), unit(cross(cross(r, v), r)), unit(cross(r, v))];
      const w = frame.map((axis) => dot(axis, minus(v, cross([new Big(0), new Big(0), SPIN], r))));
      const yaw = (steered ? Big.atan2(w[2].neg(), w[1]) : new Big(0)).plus(error.yaw);
      const pitch = (steered ? Big.asin(w[0].div(length(w))) : new Big(0)).plus(error.pitch);
      const inBody = [turn(1, 2, yaw), turn(0, 1, pitch), turn(2, 0, error.roll)]
        .reduce(
          (beam, each) => each(beam),
          frame.map((axis) => dot(axis, unit(sight))),
        )
        .map(Number);
      const truth = {
        elevation: Math.atan2(look === "right" ? -inBody[2] : inBody[2], -inBody[0]),
        incidence: Math.acos(-dot(carried(normal, t), unit(sight)).toNumber()),
        slantRange: length(sight).toNumber(),
      };
      expect(Math.asin(inBody[1])).toBeCloseTo(squint, 10);
      expect(truth[quantity] / wanted).toBeCloseTo(1, 9);
      for (const name of Object.keys(truth)) expect(seen[name] / truth[name], name).toBeCloseTo(1, 9);

      const timeScale = Math.min(truth.slantRange / length(v).toNumber(), 10_000);
      const range = (at) => length(minus(carried(position, at), satellite(at)));
      const [, ...rates] = differences(range, t, new Big(timeScale).times(1e-7));
      rates.forEach((rate, k) => {
        // A parameter may pass through zero, so its neighbours help to set the scale.
        // Near geostationary orbit, the small Earth-fixed motion is what two large ones leave, and carries their rounding.
        const inertialSize = radius * (length(v).toNumber() / radius + SPIN.toNumber()) ** (k + 1);
        const scale =
          1e-6 * inertialSize +
          Math.abs(rate) +
          (Math.abs(rates[k + 1] ?? 0) * timeScale) / 10 +
          Math.abs(rates[k - 1] ?? 0) / timeScale / 10;
        expect(Math.abs(seen.doppler[k] + 10 * rate) / (10 * scale), `order ${k + 1}`).toBeLessThan(1e-9);
      });
    },
  );
  fc.assert(property, { numRuns: 30, endOnFailure: true });
});
