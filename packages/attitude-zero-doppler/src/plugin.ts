import { definePlugin, type Plugin } from "@sardop/core";
import { yawSteering } from "./yaw-steering.js";
import { zeroDoppler } from "./zero-doppler.js";

export const zeroDopplerPlugin: Plugin<"attitude"> = definePlugin({
  kind: "attitude",
  name: "zero-doppler",
  description: "Yaw and pitch that zero the Doppler centroid over the whole swath.",
  options: { properties: {} },
  create: zeroDoppler,
});

export const yawSteeringPlugin: Plugin<"attitude"> = definePlugin({
  kind: "attitude",
  name: "yaw-steering",
  description: "Classic yaw-only steering, exact on a circular orbit.",
  options: { properties: {} },
  create: yawSteering,
});
