// Properties of the two-way path that hold for any orbits, to order 10.
import { unsteered } from "@sardop/attitude-none";
import { series, SPEED_OF_LIGHT, uniformRotation, vector } from "@sardop/core";
import { wgs84 } from "@sardop/earth-wgs84";
import { ionosphere, TECU } from "@sardop/effect-ionosphere";
import { solidTide } from "@sardop/effect-solid-tide";
import { troposphere } from "@sardop/effect-troposphere";
import { twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { expect, it } from "vitest";
import { anyElements, between, GEO, LEO, spread } from "../../../tooling/testing/orbits.js";
import { createRadar, pathCoverage, pathLengths, TIMINGS, twoWayPath } from "../../doppler/dist/index.js";

const [ORDER, WAVELENGTH] = [10, 0.24];
const rotation = uniformRotation();
const EFFECTS = [
  troposphere({ zenith: 2.4, rate: 1e-5 }),
  ionosphere({ content: 40 * TECU, rate: 0.002 * TECU }),
  solidTide({ epoch: { day: 60408, seconds: 0 }, rotation }),
];
const radarOf = (orbit, parts) =>
  createRadar({ orbit, earth: wgs84, attitude: unsteered(), wavelength: WAVELENGTH, look: "right", ...parts });

/** Two satellites, an instant, and a target near the second one's nadir. */
const scenes = fc
  .record({ first: anyElements, second: anyElements, t: between(0, 1e5), off: between(0.02, 0.2) })
  .map(({ first, second, t, off }) => {
    const [a, b] = [first, second].map((elements) => twoBody(elements));
    const { latitude, longitude } = wgs84.toGeodetic(radarOf(b).motion(t, 0)[0]);
    return { a, b, t, target: { latitude: latitude - off * (latitude < 0 ? -1 : 1), longitude, height: 500 } };
  });
const timings = fc.constantFrom(...TIMINGS);
const forAll = (...given) => fc.assert(fc.property(...given), { numRuns: 40 });

/** The natural size of each derivative of the path, and the rad/s at which the faster line of sight turns. */
function scaleOf({ a, b, t, target }) {
  const ends = [a, b].map((orbit) => {
    const [position, velocity, acceleration] = radarOf(orbit).motion(t, 2);
    const range = vector.distance(position, wgs84.toCartesian(target));
    return {
      range,
      rate: Math.max(vector.norm(velocity) / range, Math.sqrt(vector.norm(acceleration) / range), 1.5e-4),
    };
  });
  const factorial = (k) => (k > 1 ? k * factorial(k - 1) : 1);
  return {
    rate: Math.max(...ends.map(({ rate }) => rate)),
    size: (k) => Math.max(...ends.map(({ range, rate }) => factorial(k) * range * rate ** k)),
  };
}

function expectAlike(scene, found, truth, share) {
  const { size } = scaleOf(scene);
  expect(found).toHaveLength(ORDER + 1);
  found.forEach((term, k) => expect(Math.abs(term - truth[k]) / size(k), `derivative ${k}`).toBeLessThan(share));
}

const pathOf = ({ setup }, t, target) => twoWayPath(setup, t, target, ORDER).phase;

it("gives a receiver on the transmitter's own orbit the monostatic rows", () => {
  forAll(scenes, timings, fc.boolean(), (scene, timing, disturbed) => {
    const { b, t, target } = scene;
    const parts = { timing, effects: disturbed ? EFFECTS : [] };
    const [alone, paired] = [{}, { receiver: { orbit: { ...b } } }].map((more) => {
      const seen = radarOf(b, { ...parts, ...more }).observe(t, { target }, { order: ORDER });
      return [seen.path?.phase ?? 2 * seen.slantRange, ...seen.doppler.map((each) => -WAVELENGTH * each)];
    });
    expectAlike({ ...scene, a: b }, paired, alone, 1e-13);
  });
});

it("keeps the stop-and-go path when the ends are swapped", () => {
  forAll(scenes, (scene) => {
    const { a, b, t, target } = scene;
    const [forth, back] = [
      [a, b],
      [b, a],
    ].map(([from, orbit]) => pathOf(radarOf(from, { receiver: { orbit }, effects: EFFECTS }), t, target));
    expectAlike(scene, forth, back, 1e-14);
  });
});

it("gives the series' own value by the tuned way to the length alone", () => {
  forAll(scenes, ({ a, b, t, target }) => {
    const { setup } = radarOf(a, { receiver: { orbit: b } });
    const { frozen, sent } = pathLengths(setup, wgs84.toCartesian(target));
    expect(frozen(t)).toBeCloseTo(twoWayPath(setup, t, target, 0).phase[0], 6);
    expect(sent(t)).toBeCloseTo(twoWayPath({ ...setup, timing: "transmit" }, t, target, 0).phase[0], 6);
  });
});

it("describes one path by the three timings, at shifted times", () => {
  forAll(scenes, (scene) => {
    const { a, b, t, target } = scene;
    // The flight that bounces at t, by the inertial positions alone.
    const [reflector] = rotation.toInertial(t, [wgs84.toCartesian(target)]);
    const [down, up] = [
      [a, -1],
      [b, 1],
    ].map(([orbit, sense]) => {
      let length = 0;
      for (let pass = 0; pass < 6; pass++)
        length = vector.distance(orbit.motion(t + (sense * length) / SPEED_OF_LIGHT, 0)[0], reflector);
      return length;
    });
    const [sent, bounced, received] = [
      ["transmit", -down],
      ["bounce", 0],
      ["receive", up],
    ].map(([timing, lead]) =>
      pathOf(radarOf(a, { receiver: { orbit: b }, timing }), t + lead / SPEED_OF_LIGHT, target),
    );
    for (const [length] of [sent, bounced, received]) expect(Math.abs(length - down - up)).toBeLessThan(1e-6);

    // A pulse sent at s arrives at s + P(s)/c, so the one series composed with that time is the other.
    const flown = series.fromDerivatives(sent);
    const arrival = series.add(series.linear(0, 1, ORDER), series.scale(flown.with(0, 0), 1 / SPEED_OF_LIGHT));
    expectAlike(scene, series.toDerivatives(series.compose(series.fromDerivatives(received), arrival)), sent, 1e-11);
  });
});

it("makes each order the derivative of the one below, with every effect on", () => {
  const GAUSS = [
    [-Math.sqrt(0.6), 5 / 18],
    [0, 8 / 18],
    [Math.sqrt(0.6), 5 / 18],
  ];
  forAll(scenes, timings, ({ a, b, t, target }, timing) => {
    const { rate, size } = scaleOf({ a, b, t, target });
    const [vacuum, disturbed] = [[], EFFECTS].map((effects) => radarOf(a, { receiver: { orbit: b }, timing, effects }));
    const half = 1e-3 / rate;
    const mismatches = (of) => {
      const [early, late, nodes] = [of(t - half), of(t + half), GAUSS.map(([node]) => of(t + node * half))];
      return early.slice(0, -1).map((_, k) => {
        const mean = nodes.reduce((sum, terms, node) => sum + GAUSS[node][1] * terms[k + 1], 0);
        return { k: k + 1, mean, miss: Math.abs((late[k] - early[k]) / (2 * half) - mean) };
      });
    };
    for (const { k, miss } of mismatches((time) => pathOf(vacuum, time, target)))
      expect(miss / size(k), `derivative ${k}`).toBeLessThan(1e-9);
    // The effects are a millionth of the path, so they are held to their own size too.
    const share = (time) => {
      const [whole, bare] = [disturbed, vacuum].map((radar) => pathOf(radar, time, target));
      return whole.map((term, k) => term - bare[k]);
    };
    for (const { k, mean, miss } of mismatches(share))
      expect(miss, `derivative ${k}`).toBeLessThan(1e-5 * Math.abs(mean) + 2e-12 * size(k));
  });
});

it("fills a batch as it observes, whatever the receiver", () => {
  let compared = 0;
  forAll(scenes, timings, fc.constantFrom("own", "orbit", "site"), fc.boolean(), (scene, timing, kind, disturbed) => {
    const { a, b, t, target } = scene;
    const receiver = { orbit: { orbit: a }, site: { site: { ...target, height: 3000 } } }[kind];
    const radar = radarOf(b, { timing, receiver, effects: disturbed ? EFFECTS : EFFECTS.slice(0, 1) });
    const incidence = [0.2, 0.7, 1.3];
    const { status, doppler, paths, locations } = radar.batch({ incidence }, { order: ORDER }).fill([t]);
    incidence.forEach((angle, at) => {
      const seen = radar.observe(t, { incidence: angle }, { order: ORDER });
      expect(status[at] === 0).toBe(seen.status === "ok");
      if (seen.status !== "ok")
        return expect([doppler[0][at], paths.phase[at], locations.latitude[at]]).toEqual([NaN, NaN, NaN]);
      const asPath = (length, parameters) => [length, ...parameters.map((each) => -WAVELENGTH * each)];
      const filled = asPath(
        paths.phase[at],
        doppler.map((each) => each[at]),
      );
      expectAlike({ ...scene, target: seen.target }, filled, asPath(seen.path.phase, seen.doppler), 1e-10);
      for (const name of ["group", "receiverRange", "bistaticAngle"])
        expect(paths[name][at]).toBeCloseTo(seen.path[name], 3);
      return compared++;
    });
  });
  expect(compared).toBeGreaterThan(60);
});

it("finds every time of a bistatic centroid that a fine grid shows", () => {
  const receiver = { orbit: twoBody({ ...LEO, inclination: 0.63 }) };
  const radar = radarOf(twoBody(GEO), { receiver, timing: "receive", effects: EFFECTS.slice(0, 2) });
  const targets = spread(0.45, 0.6, 8).map((latitude) => ({ latitude, longitude: Math.PI / 2, height: 0 }));
  const found = radar.zeroDopplerBatch({ targets }, { start: -500, stop: 7000 });
  const times = spread(-500, 7000, 1501);
  const [centroids] = radar.batch({ targets }, { order: 1 }).fill(times).doppler;
  const crossings = targets.flatMap((_, aim) =>
    times.filter((_, k) => centroids[8 * k + aim] * centroids[8 * k + 8 + aim] < 0),
  );
  expect(crossings).toHaveLength(16);
  expect(Array.from(found.t, (t) => 5 * Math.floor(t / 5) + 0)).toEqual(crossings);
  found.t.forEach((t, row) =>
    expect(radar.observe(t, { target: targets[found.target[row]] }).doppler[0]).toBeCloseTo(0, 6),
  );
});

it("refuses a pulse whose flight leaves the orbit's data, and serves all that it says it covers", () => {
  const orbit = { ...twoBody(GEO), span: { start: 0, stop: 100 }, gaps: [{ start: 40, stop: 60 }] };
  const beam = { elevation: [0.08] };
  for (const [timing, refused] of [
    ["transmit", [39.9, 99.9]],
    ["bounce", [0.1, 99.9]],
    ["receive", [0.1, 60.1]],
  ]) {
    const radar = radarOf(orbit, { timing });
    for (const t of refused) expect(() => radar.batch(beam).fill([t])).toThrow(/With light time, the pulse/);
    const { span, gaps } = pathCoverage(radar.setup);
    expect(span.stop - span.start).toBeGreaterThan(99.6);
    expect([...radar.batch(beam).fill([span.start, gaps[0].start, gaps[0].stop, span.stop]).status]).toEqual([
      0, 0, 0, 0,
    ]);
  }
});
