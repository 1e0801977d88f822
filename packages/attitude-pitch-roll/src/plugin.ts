import { definePlugin, degrees, type Plugin } from "@sardop/core";
import { BORESIGHT_KEY } from "@sardop/core/internal";
import { pitchRoll } from "./pitch-roll.js";

export const pitchRollPlugin: Plugin<"attitude"> = definePlugin({
  kind: "attitude",
  name: "pitch-roll",
  description: "Pitch and roll that zero one beam's Doppler centroid, with no yaw.",
  options: { properties: { boresight_deg: BORESIGHT_KEY }, required: ["boresight_deg"] },
  create: ({ boresight_deg }: { boresight_deg: number }, { look = "right" }) =>
    pitchRoll({ boresight: degrees(boresight_deg), look }),
});
