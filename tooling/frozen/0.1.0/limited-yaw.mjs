import { definePlugin, degrees, vector } from "@sardop/core";

export default definePlugin({
  kind: "attitude",
  name: "limited-yaw",
  version: "1.0.0",
  description: "Yaws toward the track over the ground, up to a limit.",
  options: {
    properties: {
      limit_deg: { type: "number", minimum: 0, maximum: 180, default: 30, description: "The largest yaw." },
    },
  },
  create({ limit_deg }) {
    const limit = degrees(limit_deg);
    return {
      attitude({ earthRelativeVelocity, orbitFrame }) {
        const forward = vector.dot(earthRelativeVelocity, orbitFrame.forward);
        const left = vector.dot(earthRelativeVelocity, orbitFrame.left);
        const wanted = Math.atan2(-left, forward);
        return { yaw: Math.max(-limit, Math.min(limit, wanted)), pitch: 0, roll: 0 };
      },
    };
  },
});
