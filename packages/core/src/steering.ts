import type { OptionSchema } from "./plugin.js";

/** m/s. Real orbit products disagree about velocity by this much, so slower motion has no known direction. */
export const LEAST_GROUND_SPEED = 0.01;

/** The key of a law that steers one beam of the antenna's elevation plane. */
export const BORESIGHT_KEY: OptionSchema = {
  type: "number",
  minimum: 0,
  exclusiveMaximum: 90,
  usual: [0, 60],
  title: "Boresight",
  description: "The elevation of the beam that is steered, as aim.elevation_deg counts it.",
};
