import { definePlugin, type Plugin } from "@sardop/core";
import { troposphere } from "./troposphere.js";

export const tropospherePlugin: Plugin<"effect"> = definePlugin({
  kind: "effect",
  name: "troposphere",
  description: "The air's delay, which grows toward the horizon.",
  options: {
    properties: {
      zenith_m: {
        type: "number",
        title: "Zenith delay",
        minimum: 0,
        maximum: 100,
        usual: [0, 3],
        default: 2.4,
        description: "One way, straight up, at t = 0, in metres. About 2.4 at sea level.",
      },
      rate_m_s: {
        type: "number",
        minimum: -1,
        maximum: 1,
        usual: [-1e-4, 1e-4],
        default: 0,
        description: "The zenith delay's change. 1e-5 is 36 mm an hour.",
      },
    },
  },
  create: ({ zenith_m, rate_m_s }: { zenith_m: number; rate_m_s: number }) =>
    troposphere({ zenith: zenith_m, rate: rate_m_s }),
});
