import { azimuthSpectrum } from "@sardop/analysis";
import { degrees, findRoot, SPEED_OF_LIGHT, wrapAngle } from "@sardop/core";
import { twoWayPath } from "@sardop/doppler";
import { describe, expect, it } from "vitest";
import { open, peak } from "../../../../tooling/testing/missions.js";
import { rowsOfStudy } from "../../../../tooling/testing/study-rows.js";
import { radarOf } from "../index.js";
import { spectrumStudy } from "./study.js";

const spectrum = rowsOfStudy(spectrumStudy);
const TWO_BODY = "orbit.model=two-body";
const IONOSPHERE = "effects=[{model: ionosphere, tecu: 80, rate_tecu_s: 0.02}]";

/** The sum of a row's terms whose columns begin with this name, at a frequency from the centroid. */
const sumOf = (row, name, x, last = Infinity) =>
  Object.entries(row).reduce((sum, [column, value]) => {
    const power = Number(new RegExp(`^${name}(\\d+)_`).exec(column)?.[1]);
    return power <= last ? sum + value * x ** power : sum;
  }, 0);

/** The true path to the scenario's target, by the offset in time and the carrier's share of its own. */
async function pathOf(source, set) {
  const mission = await open(source, set);
  const [radar, t] = [radarOf(mission), mission.times.start];
  const { target } = radar.observe(t, { elevation: degrees(mission.scenario.aim.elevation_deg) });
  const { wavelength } = radar.setup;
  const path = (offset, order = 0, s = 1) =>
    twoWayPath({ ...radar.setup, wavelength: wavelength / s }, t + offset, target, order).phase;
  return { path, wavelength };
}

describe("spectrum", () => {
  it("gives a straight flight's √(1 − f²) to order 12", () => {
    // The Doppler history −η / √(1 + η²) has Φ = −2π √(1 − f²).
    const doppler = [0, -1, 0, 3, 0, -45, 0, 1575, 0, -99225, 0, 9823275];
    const binomials = [0, 0, 1 / 2, 0, 1 / 8, 0, 1 / 16, 0, 5 / 128, 0, 7 / 256, 0, 21 / 1024];
    expect(azimuthSpectrum({ doppler }).phase).toEqual(binomials.map((term) => expect.closeTo(2 * Math.PI * term, 12)));
  });

  it.each([
    ["geo-sar", ["time.at_s=3000"], 600],
    ["leo-sar", ["time.at_s=700", "attitude.model=none"], 2],
    [
      "geo-sar",
      ["time.at_s=21545", "radar.timing=transmit", "receiver={site: {lat_deg: 0, lon_deg: 0}}", IONOSPHERE],
      400,
    ],
  ])("agrees with the Fourier transform of the true chirp, for %s with %j", async (source, more, length) => {
    const set = [TWO_BODY, "order=7", ...more];
    const [row] = await spectrum(source, set, { aperture_s: length });
    const { path, wavelength } = await pathOf(source, set);
    // The path through 17 of its values, and a taper that keeps the ends' ripple out of the band.
    const nodes = Array.from({ length: 17 }, (_, k) => 0.7 * length * Math.cos((Math.PI * k) / 16));
    const values = nodes.map((offset) => path(offset)[0] - path(0)[0]);
    const between = (offset) => {
      const weights = nodes.map((node, k) => ((-1) ** k * (k % 16 ? 1 : 0.5)) / (offset - node));
      return weights.reduce((sum, weight, k) => sum + weight * values[k], 0) / weights.reduce((a, b) => a + b);
    };
    const count = 2 * Math.ceil((row.f_max_hz - row.f_min_hz) * length);
    const chirp = Array.from({ length: count }, (_, k) => {
      const offset = 1.4 * length * ((k + 0.5) / count - 0.5);
      const taper = Math.cos((Math.PI / 2) * Math.max(0, (Math.abs(offset) / length - 0.6) / 0.1)) ** 2;
      return [offset, between(offset) / wavelength, taper];
    });
    const phaseAt = (f) => {
      const part = (of) =>
        chirp.reduce((sum, [offset, turns, taper]) => sum + taper * of(-2 * Math.PI * (turns + f * offset)), 0);
      return Math.atan2(part(Math.sin), part(Math.cos));
    };
    const centre = phaseAt(row.f_dc_hz);
    const frequencies = [0, 0.3, 0.7, 1].map((share) => row.f_min_hz + share * (row.f_max_hz - row.f_min_hz));
    const phases = frequencies.map((f) => phaseAt(f) - centre);
    const errors = (order) => frequencies.map((f, k) => wrapAngle(phases[k] - sumOf(row, "a", f - row.f_dc_hz, order)));
    expect(peak(errors(7))).toBeLessThan(2e-3);
    expect(peak(errors(4))).toBeCloseTo(row.phase_error4_rad, 2);
  });

  it.each([
    ["leo-sar", ["time.at_s=700", "attitude.model=none", "radar.wavelength_m=0.24"], 6],
    ["geo-sar", ["time.at_s=21545", "attitude.model=none", IONOSPHERE], 200],
  ])(
    "has the migration and coupling of the true two-dimensional phase, for %s with %j",
    async (source, more, length) => {
      const set = [TWO_BODY, "order=9", "radar.bandwidth_hz=2e6", ...more];
      const [row] = await spectrum(source, set, { aperture_s: length });
      const { path, wavelength } = await pathOf(source, set);
      const edge = (1e6 * wavelength) / SPEED_OF_LIGHT;
      const termsAt = (f) => {
        const [far, below, middle, above, beyond] = [-2, -1, 0, 1, 2].map((k) => {
          const s = 1 + k * edge;
          const offset = findRoot((each) => (s * path(each, 1, s)[1]) / wavelength + f, -5 * length, 5 * length);
          return -2 * Math.PI * ((s * (path(offset, 0, s)[0] - path(0)[0])) / wavelength + f * offset);
        });
        const cubic = (beyond - 2 * above + 2 * below - far) / 12;
        const range = (((above - below) / 2 - cubic) * wavelength) / (-4 * Math.PI * edge);
        return { range, quadratic: (above + below) / 2 - middle, cubic };
      };
      const [centre, ...ends] = [row.f_dc_hz, row.f_min_hz, row.f_max_hz].map(termsAt);
      const x = row.f_max_hz - row.f_dc_hz;
      expect(sumOf(row, "migration", x) / (ends[1].range - centre.range)).toBeCloseTo(1, 4);
      expect(sumOf(row, "coupling", x) / ends[1].quadratic).toBeCloseTo(1, 3);
      // The range turns at zero Doppler.
      const ranges = [...ends, ...(row.f_min_hz * row.f_max_hz < 0 ? [termsAt(0)] : [])].map(({ range }) => range);
      expect(row.migration_m / (Math.max(...ranges) - Math.min(...ranges))).toBeCloseTo(1, 4);
      expect(row.coupling_rad / peak(ends.map(({ quadratic }) => quadratic))).toBeCloseTo(1, 3);
      expect(row.cubic_coupling_rad / peak(ends.map(({ cubic }) => cubic))).toBeCloseTo(1, 1);
    },
  );

  it("names an order above the scenario's, whose error is the first within π/4", async () => {
    const [[low], [high]] = await Promise.all(
      [2, 8].map((order) => spectrum("geo-sar", [TWO_BODY, "time.at_s=5000", `order=${order}`], { resolution_m: 3 })),
    );
    const needed = low.order_needed;
    expect([needed - 1, needed].map((order) => high[`phase_error${order}_rad`] <= Math.PI / 4)).toEqual([false, true]);
  });

  it("gives no coefficients where the FM rate passes through zero", async () => {
    const radar = radarOf(await open("geo-sar", [TWO_BODY]));
    const zero = findRoot((t) => radar.observe(t, { elevation: degrees(4.8) }).doppler[1], 5000, 12000);
    const at = async (t, options) => (await spectrum("geo-sar", [TWO_BODY, `time.at_s=${t}`], options))[0];
    const none = { flag: "fm-rate-near-zero", a2_rad_hz2: null };
    expect(await at(zero)).toMatchObject(none);
    expect(await at(zero + 200, { aperture_s: 1000 })).toMatchObject({ ...none, order_needed: null });
    expect(await at(zero + 200)).toMatchObject({ flag: null, a2_rad_hz2: expect.any(Number) });
  });
});
