import { definePlugin, type Plugin } from "@sardop/core";
import { wgs84 } from "./wgs84.js";

export const wgs84Plugin: Plugin<"earth"> = definePlugin({
  kind: "earth",
  name: "wgs84",
  description: "The WGS84 ellipsoid, with true geodetic heights.",
  options: { properties: {} },
  create: () => wgs84,
});
