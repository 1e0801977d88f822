import type { Geodetic } from "./models.js";
import type { Vec3 } from "./vector.js";

/** The local vertical, as an Earth-fixed unit vector. It defines geodetic latitude, so it holds for any shape. */
export function geodeticNormal({ latitude, longitude }: Geodetic): Vec3 {
  const cosLatitude = Math.cos(latitude);
  return [cosLatitude * Math.cos(longitude), cosLatitude * Math.sin(longitude), Math.sin(latitude)];
}
