import { definePlugin, InputError, type Plugin } from "@sardop/core";
import { EARTH_MEAN_RADIUS, sphere } from "./sphere.js";

export const spherePlugin: Plugin<"earth"> = definePlugin({
  kind: "earth",
  name: "sphere",
  description: "A spherical Earth.",
  options: {
    properties: {
      radius_km: { type: "number", minimum: 1000, default: EARTH_MEAN_RADIUS / 1000, description: "The radius." },
    },
  },
  create({ radius_km }: { radius_km: number }) {
    if (radius_km > 100_000) {
      throw new InputError(`is ${radius_km}, which is far larger than the Earth.`, {
        key: ["radius_km"],
        fix: `Is it in metres? Try ${radius_km / 1000}.`,
      });
    }
    return sphere(radius_km * 1000);
  },
});
