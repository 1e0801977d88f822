// What the perturbed models cost, beside two-body motion in the same run.
import type { OrbitModel } from "@sardop/core";
import { zonal } from "@sardop/force-geopotential";
import { kozai } from "@sardop/orbit-kozai";
import { numerical } from "@sardop/orbit-numerical";
import { twoBody } from "@sardop/orbit-two-body";
import { LOW_ORBIT } from "./low-orbit.js";
import { rate } from "./rate.js";

const DAY = 86_400;

/** Each pass makes a new model, so that nothing is carried over from the pass before. */
function instantRate(create: () => OrbitModel, step: number): number {
  return rate(DAY / step, () => {
    const orbit = create();
    for (let t = 0; t < DAY; t += step) orbit.motion(t, 4);
  });
}

const plain = instantRate(() => twoBody(LOW_ORBIT), 10);
const results: [string, number][] = [
  ["two-body", plain],
  ...[1, 10, 60].map((step): [string, number] => [`kozai, every ${step} s`, instantRate(() => kozai(LOW_ORBIT), step)]),
  ["numerical, every 10 s", instantRate(() => numerical(LOW_ORBIT, [zonal()]), 10)],
];

console.log("\nLeo-SAR, J2 to J4, order-4 instants over a day\n");
console.log(`${"".padEnd(26)}${"thousand/s".padStart(12)}${"× two-body".padStart(12)}`);
for (const [name, perSecond] of results) {
  console.log(
    name.padEnd(26) + (perSecond / 1e3).toFixed(0).padStart(12) + (perSecond / plain).toFixed(2).padStart(12),
  );
}
const days = rate(1, () => numerical(LOW_ORBIT, [zonal()]).motion(DAY, 1));
console.log(
  `\nIntegrating the day takes ${(1000 / days).toFixed(1)} ms, as long as ${(plain / days).toFixed(0)} two-body instants.`,
);
