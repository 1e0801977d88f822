import { expect, it } from "vitest";
import { entriesOf, registryOf } from "./index.js";

const FILTER = { name: "filter", lacks: ({ apply }) => (typeof apply === "function" ? [] : ["an apply function"]) };
const filter = (name) => ({ kind: "filter", name, description: "", apply() {} });
const model = (kind, name) => ({ kind, name, description: "", options: { properties: {} }, create() {} });

it("keeps other kinds apart from the models, in the order given", () => {
  const registry = registryOf([filter("b"), model("earth", "b"), filter("a"), model("orbit", "c")], [FILTER]);
  expect(registry.plugins.map(({ name }) => name)).toEqual(["c", "b"]);
  expect(entriesOf(registry, FILTER).map(({ name }) => name)).toEqual(["b", "a"]);
});

it.each([
  [[{ kind: "filter", name: "a" }], "Give it a description and an apply function."],
  [[filter("a-b"), filter("A_B")], "There is already a filter named A_B."],
  [[model("sieve", "a")], "a kind (orbit, force, earth, attitude, effect, terrain or filter)"],
])("holds each kind to its own contract", (given, message) => {
  expect(() => registryOf(given, [FILTER])).toThrow(message);
});
