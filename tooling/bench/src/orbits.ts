// What the perturbed models cost, beside two-body motion in the same run.
import type { OrbitModel } from "@sardop/core";
import { zonal } from "@sardop/force-geopotential";
import { kozai } from "@sardop/orbit-kozai";
import { numerical } from "@sardop/orbit-numerical";
import { twoBody } from "@sardop/orbit-two-body";
import { publishTable } from "./figures.js";
import { LOW_ORBIT } from "./low-orbit.js";
import { rate } from "./rate.js";

const DAY = 86_400;

/** Each pass makes a new model, so that nothing is carried over from the pass before. */
function instantRate(create: () => OrbitModel, step: number, span = DAY): number {
  return rate(span / step, () => {
    const orbit = create();
    for (let t = 0; t < span; t += step) orbit.motion(t, 4);
  });
}

const plain = instantRate(() => twoBody(LOW_ORBIT), 10);
const results: [string, number][] = [
  ["`two-body`", plain],
  ...[1, 10, 60].map((step): [string, number] => [
    `\`kozai\`, every ${step} s`,
    instantRate(() => kozai(LOW_ORBIT), step),
  ]),
  ["`kozai`, every 60 s for 70 days", instantRate(() => kozai(LOW_ORBIT), 60, 70 * DAY)],
  ["`numerical`, every 10 s", instantRate(() => numerical(LOW_ORBIT, [zonal()]), 10)],
];
publishTable(
  "orbits",
  ["Model", "Million/s", "÷ two-body"],
  results.map(([name, perSecond]) => [name, perSecond / 1e6, perSecond / plain]),
);
