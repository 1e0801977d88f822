import { expect, it } from "vitest";
import { rowsBy } from "../../../../../tooling/testing/missions.js";
import { dopplerTable } from "../../index.js";

const rows = (source, set, files) => rowsBy(dopplerTable)(source, set, { rates: true }, files);
const CIRCLE = ["orbit.model=two-body", "orbit.eccentricity=0", "orbit.arg_perigee_deg=0"];
const DEGREE = Math.PI / 180;

it("gives the derivatives of zero-Doppler yaw on a circle, and the turn that they add to the orbit's", async () => {
  const n = Math.sqrt(3.986004418e14 / 42170137 ** 3);
  // tan(yaw) = −k · cos u
  const k = Math.sin(60 * DEGREE) / (n / 7.292115e-5 - 0.5);
  const found = await rows("geo-sar", [...CIRCLE, "aim.elevation_deg=[3, 5]", "time={at_s: [3000, 20000, 50000]}"]);
  expect(found).toHaveLength(6);
  for (const row of found) {
    const [sin, cos] = [Math.sin(n * row.t_s), Math.cos(n * row.t_s)];
    const below = 1 + (k * cos) ** 2;
    const rate = (k * n * sin) / below;
    const acceleration = (k * n * n * cos * (below + 2 * (k * sin) ** 2)) / below ** 2;
    expect((row.yaw_rate_deg_s * DEGREE) / rate).toBeCloseTo(1, 7);
    expect((row.turn_rate_deg_s * DEGREE) / Math.hypot(rate, n)).toBeCloseTo(1, 7);
    // The yaw axis itself turns with the orbit.
    expect((row.turn_acceleration_deg_s2 * DEGREE) / Math.hypot(acceleration, n * rate)).toBeCloseTo(1, 5);
  }
});

it("pitches a staring spotlight at the speed over the range, as it passes overhead", async () => {
  const law = "attitude={model: spotlight, boresight_deg: 0, target: {lat_deg: 0, lon_deg: 0}}";
  const [row] = await rows("leo-sar", [
    ...CIRCLE,
    "orbit.inclination_deg=0",
    law,
    "aim.elevation_deg=0",
    "time={at_s: 0}",
  ]);
  const turning = Math.sqrt(3.986004418e14 / 6892137 ** 3) - 7.292115e-5;
  expect((row.pitch_rate_deg_s * DEGREE) / ((-turning * 6378137) / 514000)).toBeCloseTo(1, 6);
});

it("stays inside a measured attitude's span, and passes a yaw of 180°", async () => {
  const lines = [0, 1, 2, 3, 4].map((t) => `${t},${((358 + t) % 360) - 180},${0.1 * t * t},0`);
  const files = { "a.csv": ["t_s,yaw_deg,pitch_deg,roll_deg", ...lines].join("\n") };
  const found = await rows("leo-sar", ["attitude={model: measured, file: a.csv}", "time={at_s: [0, 2, 4]}"], files);
  expect(found.map((row) => [row.yaw_rate_deg_s, row.pitch_rate_deg_s])).toEqual(
    [0, 0.4, 0.8].map((pitch) => [expect.closeTo(1, 3), expect.closeTo(pitch, 3)]),
  );
});

it("is empty for a fixed target, which ignores the attitude", async () => {
  const [row] = await rows("geo-sar", ["aim={targets: [{lat_deg: 30, lon_deg: 90}]}", "time={at_s: 0}"]);
  expect(row).toMatchObject({ status: "ok", yaw_rate_deg_s: null, turn_rate_deg_s: null });
});
