import { series } from "@sardop/core";
import { dopplerTable, rowsOf } from "@sardop/scenario";
import { expect, it } from "vitest";
import { open } from "../../../tooling/testing/missions.js";
import { verifyEffect } from "./index.js";

const { earth } = await open("geo-sar");
const mapped = ({ cosZenith }) => series.power(series.offset(series.multiply(cosZenith, cosZenith), 0.01), -0.5);
let calls = 0;

it("passes an effect that keeps its contract", () => {
  expect(verifyEffect({ delay: (leg) => ({ phase: mapped(leg) }) }, earth, { order: 10 })).toEqual([]);
});

it.each([
  ["neither a delay nor a displacement", {}],
  ["derivative 1 is not the rate", { delay: (leg) => ({ phase: series.constant(mapped(leg)[0], leg.order) }) }],
  [
    "derivative 1 is not the rate",
    { delay: (leg) => ({ phase: mapped(leg), group: series.scale(mapped(leg), 1 + 1e-3 * leg.t) }) },
  ],
  ["in its displacement", { displacement: ({ t, order }) => series.vector(() => series.constant(1e-6 * t, order)) }],
  ["no finite series", { delay: () => ({ phase: [2.4] }) }],
  ["1.7 rad from the vertical", { delay: ({ cosZenith }) => ({ phase: series.sqrt(cosZenith) }) }],
  [
    "only the change",
    { displacement: ({ position, order }) => series.vector((axis) => series.constant(position[axis], order)) },
  ],
  ["what it was asked before", { delay: ({ order }) => ({ phase: series.constant(1e-9 * calls++, order) }) }],
])("finds %s", (problem, effect) => {
  expect(verifyEffect(effect, earth).join(" ")).toContain(problem);
});

it("has a faulty effect named in a run", async () => {
  const run = async (made) => {
    const plugin = { kind: "effect", name: "fog", description: "", options: { properties: {} }, create: () => made };
    return [...rowsOf(dopplerTable(await open("geo-sar", ["effects=[{model: fog}]"], {}, [plugin])))];
  };
  await expect(run({})).rejects.toThrow(/fog made a model with no delay or displacement method/);
  await expect(run({ delay: () => 2.4 })).rejects.toThrow(/fog gave no \{ phase \}/);
});
