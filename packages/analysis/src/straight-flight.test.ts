// A straight flight past a still Earth has every answer in closed form.
import { unsteered } from "@sardop/attitude-none";
import { SPEED_OF_LIGHT, uniformRotation, vector } from "@sardop/core";
import { createRadar } from "@sardop/doppler";
import { sphere } from "@sardop/earth-sphere";
import { describe, expect, it } from "vitest";
import {
  hyperbolicModel,
  integrationTime,
  largestPhaseError,
  longestAperture,
  phaseError,
  planFocus,
  rangeHistory,
  referenceFunction,
  stopAndGo,
  taylorModel,
} from "./index.js";

const [RADIUS, RANGE, SPEED, WAVELENGTH] = [6.4e6, 8e5, 7000, 0.05];
const FM_RATE = (2 * SPEED ** 2) / (WAVELENGTH * RANGE);

function flight(t = 0, limits = {}) {
  const motion = (time, order) =>
    Array.from(
      { length: order + 1 },
      (_, k) =>
        [
          [RADIUS + RANGE, SPEED * time, 0],
          [0, SPEED, 0],
        ][k] ?? [0, 0, 0],
    );
  const orbit = { frame: "earth-fixed", span: { start: -Infinity, stop: Infinity }, motion, ...limits };
  const radar = createRadar({
    ...{ orbit, earth: sphere(RADIUS), attitude: unsteered(), rotation: uniformRotation(0) },
    ...{ wavelength: WAVELENGTH, look: "right" },
  });
  const seen = radar.observe(t, { target: { latitude: 0, longitude: 0, height: 0 } }, { order: 6 });
  return { seen, history: rangeHistory(radar, t, seen) };
}

describe("range models", () => {
  it("give the hyperbola its own speed and squint, and no error", () => {
    const { seen, history } = flight(-40);
    const model = hyperbolicModel(seen, WAVELENGTH);
    expect(model.velocity).toBeCloseTo(SPEED, 8);
    expect(Math.tan(model.squint)).toBeCloseTo((40 * SPEED) / RANGE, 12);
    expect(largestPhaseError(history, phaseError(history, model), 60)).toBeLessThan(1e-6);
  });

  it("have no hyperbola for a positive FM rate", () => {
    expect(hyperbolicModel({ slantRange: 3.6e7, doppler: [0, 0.13] }, 0.24)).toBeUndefined();
  });

  it("give a down-chirp as the second order's reference", () => {
    const reference = referenceFunction(taylorModel(flight().seen, WAVELENGTH, 2), WAVELENGTH, {
      start: -0.01,
      step: 0.03,
      count: 2,
    });
    const phases = [-0.01, 0.02].map((offset) => -Math.PI * FM_RATE * offset ** 2);
    expect([...reference]).toEqual(
      phases.flatMap((phase) => [Math.cos(phase), Math.sin(phase)]).map((part) => expect.closeTo(part, 12)),
    );
  });

  it("refuse an order that was not observed", () => {
    expect(() => taylorModel(flight().seen, WAVELENGTH, 7)).toThrow(/order is 7/);
  });
});

describe("the longest aperture", () => {
  it("is where the parabola's quartic error, v⁴τ⁴/8R³, reaches λ/16", () => {
    const { seen, history } = flight();
    const { length, limit } = longestAperture(history, phaseError(history, taylorModel(seen, WAVELENGTH, 2)));
    expect(length / ((2 * ((WAVELENGTH * RANGE ** 3) / 2) ** 0.25) / SPEED)).toBeCloseTo(1, 3);
    expect(limit).toBeUndefined();
  });

  it("ends at a crest that only just passes the threshold", () => {
    const { history } = flight();
    for (const at of [1, 1.03, 1.07, 1.11]) {
      const bump = (offset) => 1.0001 * (offset / at) ** 2 * (3 - (2 * offset) / at) * (offset > 0);
      expect(longestAperture(history, bump, 1).length / at).toBeCloseTo(2 * (1 - Math.sqrt(1e-4 / 3)), 3);
      expect(largestPhaseError(history, bump, 2.7)).toBeCloseTo(1.0001, 6);
    }
  });

  it("is marked where the orbit ends or has a gap", () => {
    expect(longestAperture(flight(0, { span: { start: -3, stop: 9 } }).history, () => 0)).toEqual({
      length: 6,
      limit: "orbit-ends",
    });
    expect(longestAperture(flight(0, { gaps: [{ start: 2, stop: 5 }] }).history, () => 0)).toEqual({
      length: 4,
      limit: "orbit-ends",
    });
  });
});

it.each([1, 5, 50])("needs λR / 2Dv for a resolution of %f m, and then measures it", (resolution) => {
  const { seen, history } = flight();
  const { length } = integrationTime(history, resolution);
  expect(length / ((WAVELENGTH * RANGE) / (2 * resolution * SPEED))).toBeCloseTo(1, 3);
  const plan = planFocus(history, [hyperbolicModel(seen, WAVELENGTH)], length);
  if (FM_RATE * length ** 2 < 10) expect(plan).toBe("too-short");
  else expect(plan.run()[0].resolution / resolution).toBeCloseTo(1, 2);
});

it("cannot resolve less than a quarter of a wavelength", () => {
  expect(integrationTime(flight().history, WAVELENGTH / 5).limit).toBe("day-long");
});

describe("a linear FM signal", () => {
  const LENGTH = 1.5;
  const focused = (doppler) => planFocus(flight().history, [taylorModel({ doppler }, WAVELENGTH)], LENGTH).run()[0];

  it("compresses to the textbook sinc", () => {
    const { peakLoss, pslr, islr, width, shift } = focused([0, -FM_RATE]);
    expect([peakLoss, pslr, shift]).toEqual([0, -13.26, 0].map((value) => expect.closeTo(value, 2)));
    expect(islr).toBeCloseTo(-9.68, 1);
    expect((width / SPEED) * FM_RATE * LENGTH).toBeCloseTo(0.886, 3);
  });

  it("moves by a centroid error over the FM rate, and loses the band that no longer overlaps", () => {
    const { shiftTime, shift, peakLoss } = focused([400, -FM_RATE]);
    // The reference sees 400 Hz at its centre, which the target sends earlier.
    expect(shiftTime).toBeCloseTo(-400 / FM_RATE, 5);
    expect(shift).toBeCloseTo((-400 / FM_RATE) * SPEED, 1);
    expect(peakLoss).toBeCloseTo(-20 * Math.log10(1 - 400 / (FM_RATE * LENGTH)), 2);
    expect(focused([5000, -FM_RATE])).toBeUndefined();
  });

  it("loses Fresnel's 0.97 dB to a quadratic error of π/2 at its ends", () => {
    // C(1) = 0.7798934 and S(1) = 0.4382591.
    const { seen, history } = flight();
    const exact = hyperbolicModel(seen, WAVELENGTH);
    const bent = { change: (offset) => exact.change(offset) + (WAVELENGTH / 8) * ((2 * offset) / LENGTH) ** 2 };
    expect(planFocus(history, [bent], LENGTH).run()[0].peakLoss).toBeCloseTo(
      -10 * Math.log10(0.7798934 ** 2 + 0.4382591 ** 2),
      2,
    );
  });
});

it("meets the closed-form light time of a straight flight", () => {
  const { history } = flight(-20);
  const excess = (offset) => {
    const sight = [RANGE, SPEED * (offset - 20), 0];
    const range = vector.norm(sight);
    return (
      (2 * SPEED_OF_LIGHT * (SPEED_OF_LIGHT * range + SPEED * sight[1])) / (SPEED_OF_LIGHT ** 2 - SPEED ** 2) -
      2 * range
    );
  };
  for (const offset of [-5, 3]) {
    expect(stopAndGo(history, "sent").error(offset)).toBeCloseTo(
      (-2 * Math.PI * (excess(offset) - excess(0))) / WAVELENGTH,
      5,
    );
    expect(Math.abs(stopAndGo(history, "mid-flight").error(offset))).toBeLessThan(1e-3);
  }
});
