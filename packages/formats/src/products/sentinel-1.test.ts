import { expect, it } from "vitest";
import { annotation } from "../../../../tooling/testing/annotation.js";
import { readMission } from "../index.js";

it("takes the boresight, the body's −Z, as 29.45° to the right of down", async () => {
  const unturned = `<attitudeList><attitude><time>2025-01-01T00:00:00.000000</time><frame>GM2000</frame>
    <q0>0</q0><q1>0</q1><q2>0</q2><q3>1</q3></attitude></attitudeList>`;
  const { attitude } = await readMission(annotation().replace("<orbitList>", `${unturned}$&`), "scene.xml");
  const { up, left, forward } = attitude.samples[0].axes;
  expect((Math.atan2(left[2], up[2]) * 180) / Math.PI).toBeCloseTo(29.45, 9);
  expect(forward[1]).toBe(-1);
});
