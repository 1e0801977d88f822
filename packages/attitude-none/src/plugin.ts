import { definePlugin } from "@sardop/core";
import { unsteered } from "./unsteered.js";

export const unsteeredPlugin = definePlugin({
  kind: "attitude",
  name: "none",
  description: "No steering: the body stays aligned with the orbit frame.",
  options: { properties: {} },
  create: unsteered,
});
