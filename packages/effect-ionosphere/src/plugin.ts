import { definePlugin, type Plugin } from "@sardop/core";
import { ionosphere, TECU } from "./ionosphere.js";

export const ionospherePlugin: Plugin<"effect"> = definePlugin({
  kind: "effect",
  name: "ionosphere",
  description: "A thin shell of electrons, which advances the phase and delays the echo.",
  options: {
    properties: {
      tecu: {
        type: "number",
        title: "Electron content (TECU)",
        minimum: 0,
        maximum: 10_000,
        usual: [0, 100],
        examples: [40],
        description: "Straight up, at t = 0, in units of 1e16 electrons/m². About 5 by night and 40 by day.",
      },
      rate_tecu_s: {
        type: "number",
        title: "Rate (TECU/s)",
        minimum: -100,
        maximum: 100,
        usual: [-0.01, 0.01],
        default: 0,
        description: "The content's change. 0.002 is 7 units an hour.",
      },
      shell_km: {
        type: "number",
        title: "Shell height",
        minimum: 50,
        maximum: 20_000,
        usual: [250, 500],
        default: 350,
        description: "The height of the shell, in kilometres.",
      },
    },
    required: ["tecu"],
  },
  create: ({ tecu, rate_tecu_s, shell_km }: { tecu: number; rate_tecu_s: number; shell_km: number }) =>
    ionosphere({ content: TECU * tecu, rate: TECU * rate_tecu_s, shell: 1000 * shell_km }),
});
