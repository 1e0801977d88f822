import { unsteered } from "@sardop/attitude-none";
import { yawSteering, zeroDoppler } from "@sardop/attitude-zero-doppler";
import { degrees, toDegrees } from "@sardop/core";
import { sphere } from "@sardop/earth-sphere";
import { wgs84 } from "@sardop/earth-wgs84";
import { orbitalPeriod, twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyElements, between, GEO, LEO, spread } from "../../../tooling/testing/orbits.js";
import { createRadar } from "./index.js";

const radarOn = (elements, parts = {}) =>
  createRadar({
    orbit: twoBody(elements),
    earth: wgs84,
    attitude: zeroDoppler(),
    wavelength: 0.24,
    look: "right",
    ...parts,
  });
const GEOSTATIONARY = {
  ...GEO,
  semiMajorAxis: Math.cbrt(3.986004418e14 / 7.292115e-5 ** 2),
  eccentricity: 0,
  inclination: 0,
};

describe("beams", () => {
  it("mirror the centroid between left and right looks on a circular orbit over a sphere", () => {
    const [left, right] = ["left", "right"].map((look) =>
      radarOn({ ...LEO, eccentricity: 0 }, { earth: sphere(), attitude: unsteered(), look }).observe(1000, {
        elevation: 0.6,
      }),
    );
    expect(Math.abs(right.doppler[0])).toBeGreaterThan(1000);
    expect(left.doppler[0]).toBeCloseTo(-right.doppler[0], 8);
  });

  it("have the centroid 2·v·sin(squint)/λ under exact steering", () => {
    const speed = Math.sqrt(3.986004418e14 / 7e6) - 7.292115e-5 * 7e6;
    const radar = radarOn({ ...LEO, semiMajorAxis: 7e6, eccentricity: 0, inclination: 0 });
    for (const squint of [-0.6, 0, 0.3]) {
      expect(radar.observe(10, { elevation: 0.4, squint }).doppler[0]).toBeCloseTo(
        (2 * speed * Math.sin(squint)) / 0.24,
        7,
      );
    }
  });

  it("say why they have no target", () => {
    const radar = radarOn(LEO);
    expect(radar.observe(0, { elevation: degrees(70) }).status).toBe("misses-earth");
    expect(radar.observe(0, { slantRange: 400e3 }).status).toBe("misses-earth");
    expect(radar.observe(0, { slantRange: 4000e3 }).status).toBe("below-horizon");
    expect(radar.observe(0, { incidence: 0.1, squint: 0.5 }).status).toBe("misses-earth");
    expect(radarOn(GEOSTATIONARY).observe(0, { elevation: 0.1 }).status).toBe("no-steering");
  });

  it("refuse what is no aim, order or wavelength", () => {
    const radar = radarOn(LEO);
    expect(() => radar.observe(0, { elevation: 37.5 })).toThrow(/radians/);
    expect(() => radar.observe(0, { elevation: 0.5, incidence: 0.5 })).toThrow(/exactly one/);
    expect(() => radar.observe(0, { elevation: 0.5 }, { order: 13 })).toThrow(/1 to 12/);
    expect(() => radar.observe(NaN, { elevation: 0.5 })).toThrow(/t is NaN/);
    expect(() => radarOn(LEO, { wavelength: 0 })).toThrow(/wavelength/);
  });
});

describe("steering", () => {
  it("exactly leaves under a microhertz over the whole swath, on any orbit", () => {
    fc.assert(
      fc.property(anyElements, between(0, 1e5), between(0.1, 1.4), (elements, t, incidence) => {
        const seen = radarOn(elements, { wavelength: 0.03 }).observe(t, { incidence });
        fc.pre(seen.status === "ok");
        expect(Math.abs(seen.doppler[0])).toBeLessThan(1e-6);
      }),
    );
  });

  it("by yaw alone follows tan(yaw) = −sin i · cos u / (N − cos i), and is exact on a circle", () => {
    const period = orbitalPeriod(LEO);
    const revolutions = (2 * Math.PI) / 7.292115e-5 / period;
    for (const t of spread(0, period, 13)) {
      const seen = radarOn({ ...LEO, eccentricity: 0 }, { attitude: yawSteering() }).observe(t, { elevation: 0.6 });
      const u = LEO.argumentOfPerigee + (2 * Math.PI * t) / period;
      const tangent = (-Math.sin(LEO.inclination) * Math.cos(u)) / (revolutions - Math.cos(LEO.inclination));
      expect(seen.attitude).toEqual({ yaw: expect.closeTo(Math.atan(tangent), 12), pitch: 0, roll: 0 });
      expect(seen.doppler[0]).toBeCloseTo(0, 7);
    }
  });
});

describe("zero-Doppler times", () => {
  /** Sign changes on a fine grid: slow, and blind only to pairs within one step. */
  function scan(radar, target, stop, doppler) {
    const times = spread(0, stop, 20_001);
    const centroids = radar.batch({ targets: [target] }, { order: 1, locate: false }).fill(times).doppler[0];
    return times.filter((_, index) => (centroids[index] - doppler) * (centroids[index + 1] - doppler) < 0);
  }

  it("are all found, for any target and centroid", () => {
    const counts = new Set();
    const anyTarget = fc.record({ latitude: between(-1, 1), longitude: between(0.5, 2.6), height: between(0, 3000) });
    const property = fc.property(
      fc.oneof(fc.constant(GEO), anyElements),
      anyTarget,
      fc.constantFrom(0, 0, 150),
      (elements, target, doppler) => {
        const radar = radarOn(elements);
        const found = radar.zeroDopplerTimes(target, { start: 0, stop: 86_000 }, { doppler });
        const truth = scan(radar, target, 86_000, doppler);
        expect(found).toHaveLength(truth.length);
        found.forEach((t, index) => {
          expect(Math.abs(t - truth[index] - 2.15)).toBeLessThanOrEqual(2.15);
          expect(radar.observe(t, { target }).doppler[0]).toBeCloseTo(doppler, 6);
        });
        counts.add(found.length);
      },
    );
    fc.assert(property, { numRuns: 40 });
    expect([...counts]).toEqual(expect.arrayContaining([3, 4]));
  });

  it("are told apart where the FM rate is almost zero, two seconds from each other", () => {
    const radar = radarOn(GEO);
    const target = { latitude: degrees(20), longitude: degrees(115), height: 0 };
    const at = (t) => radar.observe(t, { target }).doppler;
    let turning = spread(0, 14_000, 141).reduce((best, t) => (at(t)[0] > at(best)[0] ? t : best));
    for (let round = 0; round < 8; round++) turning -= at(turning)[1] / at(turning)[2];
    const found = radar.zeroDopplerTimes(target, { start: 0, stop: 14_000 }, { doppler: at(turning - 1)[0] });
    expect(found).toEqual([expect.closeTo(turning - 1, 3), expect.closeTo(turning + 1, 3)]);
  });

  it("include one at the very start of the interval", () => {
    const radar = radarOn(GEO);
    const { target } = radar.observe(0, { elevation: degrees(4.8) });
    expect(toDegrees(target.longitude)).toBeCloseTo(90, 9);
    expect(radar.zeroDopplerTimes(target, { start: 0, stop: 1000 })).toEqual([expect.closeTo(0, 6)]);
  });

  it("do not exist for a geostationary satellite", () => {
    const target = { latitude: 0.5, longitude: 1.5, height: 0 };
    expect(() => radarOn(GEOSTATIONARY).zeroDopplerTimes(target, { start: 0, stop: 1e4 })).toThrow(/at all times/);
  });
});
