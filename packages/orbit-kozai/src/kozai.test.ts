// The truth is the numerical model, which the 50-digit reference cases hold to a millimetre. Over months it is a
// quicker integrator, which is held to that model here.
import { degrees, EARTH_GM, rotation, vector } from "@sardop/core";
import { EGM2008_ZONALS, zonal } from "@sardop/force-geopotential";
import { numerical } from "@sardop/orbit-numerical";
import { orbitalPeriod, twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyElements, between, GEO, LEO, spread } from "../../../tooling/testing/orbits.js";
import { zonalFlight } from "../../../tooling/testing/zonal-flight.js";
import { kozai, meanToOsculating, osculatingToMean } from "./index.js";

const DAY = 86_400;
const CRITICAL = Math.acos(Math.sqrt(0.2));
const NONE = { j2: 0, j3: 0, j4: 0 };
const ECCENTRIC = {
  semiMajorAxis: 8.5e6,
  eccentricity: 0.2,
  inclination: degrees(40),
  raan: 1,
  argumentOfPerigee: 0.4,
  meanAnomaly: 2,
};

function worstMiss(elements, zonals = {}, span = orbitalPeriod(elements)) {
  const [theory, truth] = [kozai(elements, zonals), numerical(elements, [zonal(zonals)])];
  return Math.max(...spread(0, span, 98).map((t) => vector.distance(theory.motion(t, 0)[0], truth.motion(t, 0)[0])));
}

/** The largest distance of a model from the quick integrator, over so many days. */
function worstOverDays(model, elements, zonals, days) {
  const times = spread(0, days * DAY, 98);
  const truth = zonalFlight(twoBody(elements).motion(0, 1), { ...EGM2008_ZONALS, ...zonals }, times);
  return Math.max(...times.map((t, index) => vector.distance(model.motion(t, 0)[0], truth[index])));
}

const relativeMiss = (found, truth) => vector.distance(found, truth) / vector.norm(truth);

describe("over a revolution", () => {
  it.each([
    ["Leo-SAR", LEO, 15],
    ["a circle on the equator", { ...LEO, eccentricity: 0, inclination: 0 }, 15],
    ["a retrograde circle on the equator", { ...LEO, eccentricity: 0, inclination: Math.PI }, 15],
    ["the critical inclination", { ...ECCENTRIC, inclination: CRITICAL }, 15],
    ["the retrograde critical inclination", { ...LEO, inclination: Math.PI - CRITICAL }, 15],
    ["a medium orbit", { ...GEO, semiMajorAxis: 14e6, eccentricity: 0.01 }, 2],
    ["a Molniya orbit", { ...GEO, semiMajorAxis: 26.6e6, eccentricity: 0.72, inclination: CRITICAL }, 15],
    ["Geo-SAR", GEO, 0.1],
    ["a geostationary orbit", { ...GEO, eccentricity: 0, inclination: 0 }, 0.1],
    ["a Tundra orbit", { ...GEO, eccentricity: 0.27, inclination: CRITICAL, argumentOfPerigee: degrees(270) }, 0.1],
  ])("follows %s", (_, elements, metres) => expect(worstMiss(elements)).toBeLessThan(metres));

  it("errs by the order of J2² alone, on any orbit", () => {
    fc.assert(
      fc.property(anyElements, (elements) => {
        const { semiMajorAxis: a, eccentricity: e } = elements;
        expect(worstMiss(elements)).toBeLessThan(10 * a * (1.083e-3 * (6378137 / (a * (1 - e))) ** 2) ** 2);
      }),
      { numRuns: 40 },
    );
  });
});

describe("each family of terms", () => {
  // Alone, J3 or J4 displaces this orbit by metres within a revolution, and leaves a second order of micrometres.
  it.each(["j3", "j4"])("short-period, %s", (name) => {
    expect(worstMiss(ECCENTRIC, { ...NONE, [name]: EGM2008_ZONALS[name] })).toBeLessThan(0.01);
  });

  it("short-period and first-order secular, j2", () => {
    expect(worstMiss(ECCENTRIC, { ...NONE, j2: 1e-5 })).toBeLessThan(0.01);
  });

  it("has a truth for the months that keeps to the numerical model", () => {
    expect(worstOverDays(numerical(ECCENTRIC, [zonal()]), ECCENTRIC, {}, 10)).toBeLessThan(0.1);
  });

  // In these months the perigee turns once. The J2² and J4 terms grow to kilometres; third order stays near 100 m.
  it.each([
    ["J2²", { j3: 0, j4: 0 }],
    ["J3", { j4: 0 }],
    ["J4", { j3: 0 }],
  ])("secular and long-period, %s, over 100 days", (_, zonals) => {
    expect(worstOverDays(kozai(ECCENTRIC, zonals), ECCENTRIC, zonals, 100)).toBeLessThan(200);
  });

  it.each([0, 0.5, -1.5])("long-period, %f° from the critical inclination, over 100 days", (offset) => {
    const elements = { ...ECCENTRIC, inclination: CRITICAL + degrees(offset) };
    expect(worstOverDays(kozai(elements), elements, {}, 100)).toBeLessThan(200);
  });
});

describe("derivatives", () => {
  it("equal two-body motion's with J2 = J3 = J4 = 0", () => {
    fc.assert(
      fc.property(anyElements, between(-1e5, 1e5), fc.constantFrom(4, 12), (elements, t, order) => {
        const found = kozai(elements, NONE).motion(t, order);
        twoBody(elements)
          .motion(t, order)
          .forEach((truth, k) => expect(relativeMiss(found[k], truth)).toBeLessThan(k < 5 ? 1e-10 : 1e-7));
      }),
    );
  });

  it("agree with differences of the model's own positions, and of each lower derivative", () => {
    fc.assert(
      fc.property(anyElements, between(-1e5, 1e5), (elements, t) => {
        const orbit = kozai(elements);
        const [position, velocity] = orbit.motion(t, 1);
        const step = (1e-3 * vector.norm(position) * (1 - elements.eccentricity)) / vector.norm(velocity);
        const across = (steps, k) =>
          vector.subtract(orbit.motion(t + steps * step, k)[k], orbit.motion(t - steps * step, k)[k]);
        orbit
          .motion(t, 8)
          .slice(1)
          .forEach((derivative, k) => {
            const slope = vector.scale(vector.addScaled(across(2, k), across(1, k), -8), -1 / (12 * step));
            expect(relativeMiss(derivative, slope), `order ${k + 1}`).toBeLessThan(k < 4 ? 1e-8 : 1e-5);
          });
      }),
      { numRuns: 50 },
    );
  });

  it("are the same from a shifted piece as from the theory at that instant", () => {
    fc.assert(
      fc.property(anyElements, between(-1e5, 1e5), (elements, t) => {
        const orbit = kozai(elements);
        const direct = orbit.motion(t, 7);
        orbit
          .motion(t, 6)
          .forEach((derivative, k) => expect(relativeMiss(derivative, direct[k])).toBeLessThan(k < 5 ? 1e-11 : 1e-9));
      }),
    );
  });

  it("leave out the perturbing acceleration on request, and say so", () => {
    const [full, shortcut] = [kozai(LEO), kozai(LEO, { derivatives: "keplerian" })];
    const [position, velocity, acceleration] = shortcut.motion(1000, 2);
    expect([position, velocity]).toEqual(full.motion(1000, 1));
    expect(relativeMiss(acceleration, vector.scale(position, -EARTH_GM / vector.norm(position) ** 3))).toBeLessThan(
      1e-12,
    );
    expect([full.independentDerivatives, typeof shortcut.independentDerivatives]).toEqual([undefined, "string"]);
  });
});

describe("elements", () => {
  const apart = (a, b, t = 0) => Math.max(...a.motion(t, 1).map((part, k) => relativeMiss(part, b.motion(t, 1)[k])));
  const nearCritical = fc
    .tuple(anyElements, between(-0.03, 0.03))
    .map(([elements, offset]) => ({ ...elements, inclination: CRITICAL + offset }));

  it("start from the osculating state, and convert both ways", () => {
    fc.assert(
      fc.property(fc.oneof(anyElements, nearCritical), (elements) => {
        const mean = osculatingToMean(elements);
        expect(apart(kozai(elements), twoBody(elements))).toBeLessThan(1e-11);
        expect(apart(twoBody(meanToOsculating(mean)), twoBody(elements))).toBeLessThan(1e-11);
        expect(apart(kozai(mean, { elements: "mean" }), kozai(elements), 5000)).toBeLessThan(1e-10);
      }),
    );
  });

  it("give the textbook sun-synchronous orbit: 98.19° at 700 km turns its node once a year", () => {
    const orbit = kozai({ ...LEO, semiMajorAxis: 7_078_137, inclination: degrees(98.19) }, { elements: "mean" });
    const [x, y] = vector.cross(...orbit.motion(91.31 * DAY, 1));
    expect(Math.atan2(x, -y) / (Math.PI / 2)).toBeCloseTo(1, 2);
  });

  it("may refer to another pole", () => {
    const tilt = rotation.aboutX(0.3);
    const tilted = kozai({ ...LEO, inclination: LEO.inclination + 0.3 }, { pole: rotation.apply(tilt, [0, 0, 1]) });
    expect(vector.distance(tilted.motion(DAY, 0)[0], rotation.apply(tilt, kozai(LEO).motion(DAY, 0)[0]))).toBeLessThan(
      1e-3,
    );
  });
});

it("refuses what lies outside its range", () => {
  expect(() => kozai({ ...GEO, semiMajorAxis: 1.4e8, eccentricity: 0.95 })).toThrow(/eccentricity is 0.95.*numerical/);
  expect(() => kozai(LEO, { j2: 0.05 })).toThrow(/j2 is 0.05/);
  expect(() => kozai(LEO, { j3: NaN })).toThrow(/j3 is NaN/);
  expect(() => kozai({ ...LEO, semiMajorAxis: 6.39e6 })).toThrow(/may hit the Earth/);
  expect(() => kozai(LEO, { j2: 0 }).motion(1e9, 1)).toThrow(/no longer small/);
});

it("gives the same bits from the kernel's pieces as from the plain series", () => {
  const elements = {
    semiMajorAxis: 7.2e6,
    eccentricity: 0.02,
    inclination: 1.2,
    raan: 1,
    argumentOfPerigee: 2,
    meanAnomaly: 3,
  };
  // A model works out its first pieces plainly, and takes to the kernel once it is asked for more.
  const warm = kozai(elements);
  for (let t = -2e4; t < 0; t += 1000) warm.motion(t, 0);
  for (const t of [1234, 5e4, 3e6]) expect(warm.motion(t, 6)).toEqual(kozai(elements).motion(t, 6));
});
