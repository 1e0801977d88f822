import { orbitTable } from "@sardop/studies";
import { expect, it } from "vitest";
import { dataPath, hasData } from "../../../tooling/testing/data.js";
import { peak, rows } from "../../../tooling/testing/missions.js";

it.each([0, 90, 180])("lowers a circular orbit inclined by %i° at the analytical rate", async (inclination) => {
  const [a, density, ballistic, turns] = [6_800_000, 3e-12, 2.2 * 0.01, 10];
  const speed = Math.sqrt(3.986004418e14 / a);
  const duration = (turns * 2 * Math.PI * a) / speed;
  const force = `{model: drag, area_to_mass_m2_kg: 0.01, density_kg_m3: ${density}}`;
  const orbit = `orbit={model: numerical, semi_major_axis_km: ${a / 1000}, inclination_deg: ${inclination}, forces: [${force}]}`;
  const [{ semi_major_axis_km }] = await rows("leo-sar", [orbit, `time.at_s=${duration}`], {}, orbitTable);
  // da/dt = −ρ·B·√(μa), times the square of the share of the speed that the turning air leaves.
  const share = 1 - ((7.292115e-5 * a) / speed) * Math.cos((inclination * Math.PI) / 180);
  expect((a - 1000 * semi_major_axis_km) / (density * ballistic * speed * a * share ** 2 * duration)).toBeCloseTo(1, 2);
});

it.skipIf(!hasData).each([
  ["s1-orbit/s1a-resorb-20230823-full.EOF", 600, 5925],
  ["sp3/sentinel3a-20181224-60s.sp3", 3600, 6060],
])("follows %s within 3 m for a revolution, at degree 70", async (name, start, period) => {
  const [file, time] = [dataPath(name), `time={start_s: ${start}, stop_s: ${start + period}, count: 50}`];
  const forces = "[{model: geopotential, degree: 70}, {model: sun}, {model: moon}]";
  const flown = `orbit={model: numerical, initial: {file: "${file}", at_s: ${start}}, forces: ${forces}}`;
  const [truth, ours] = await Promise.all(
    [[time], [time, flown]].map((set) =>
      rows(file, set, {}, (mission) => orbitTable(mission, { frame: "earth-fixed" })),
    ),
  );
  expect(peak(ours.flatMap((row, k) => ["x_m", "y_m", "z_m"].map((axis) => row[axis] - truth[k][axis])))).toBeLessThan(
    3,
  );
});
