import { definePlugin, type Plugin } from "@sardop/core";
import { unsteered } from "./unsteered.js";

export const unsteeredPlugin: Plugin<"attitude"> = definePlugin({
  kind: "attitude",
  name: "none",
  description: "No steering: the body stays aligned with the orbit frame.",
  options: { properties: {} },
  create: unsteered,
});
