import { definePlugin, degrees, geodeticNormal, InputError, type Plugin, vector } from "@sardop/core";
import { BORESIGHT_KEY } from "@sardop/core/internal";
import { spotlight } from "./spotlight.js";

interface Options {
  readonly boresight_deg: number;
  readonly target: { readonly lat_deg: number; readonly lon_deg: number; readonly height_m?: number };
}

export const spotlightPlugin: Plugin<"attitude"> = definePlugin({
  kind: "attitude",
  name: "spotlight",
  description: "Keeps one beam on a point: on the ground it stares, and below ground it slides.",
  options: {
    properties: {
      boresight_deg: BORESIGHT_KEY,
      target: {
        type: "object",
        description: "The point that the beam passes through, like { lat_deg: 25, lon_deg: 80 }.",
        properties: {
          lat_deg: { type: "number", title: "Latitude", minimum: -90, maximum: 90, description: "Geodetic." },
          lon_deg: { type: "number", title: "Longitude", minimum: -360, maximum: 360, description: "East positive." },
          height_m: {
            type: "number",
            minimum: -6_300_000,
            maximum: 100_000,
            usual: [-1_000_000, 9000],
            description: "Above the ellipsoid. Default: the terrain's, or 0. Far below ground, the spotlight slides.",
          },
        },
        required: ["lat_deg", "lon_deg"],
      },
    },
    required: ["boresight_deg", "target"],
  },
  create({ boresight_deg, target: { lat_deg, lon_deg, height_m } }: Options, { earth, terrain, look = "right", note }) {
    if (!earth)
      throw new InputError("needs the Earth's shape, to place its target.", { fix: "Give the context an earth." });
    const [latitude, longitude] = [degrees(lat_deg), degrees(lon_deg)];
    const place = { latitude, longitude, height: height_m ?? terrain?.heightAt(latitude, longitude) ?? 0 };
    if (Number.isNaN(place.height))
      throw new InputError("lies off the terrain, so its height is unknown.", {
        key: ["target"],
        fix: "Give it a height_m.",
      });
    const [target, zenith] = [earth.toCartesian(place), geodeticNormal(place)];
    const law = spotlight({ boresight: degrees(boresight_deg), look, target });
    let noted = false;
    return {
      attitude(state) {
        if (!noted && vector.dot(vector.subtract(state.position, target), zenith) < 0) {
          noted = true;
          note(
            "At a time that this study looks at, which may lie beyond the scenario's own, the satellite is below the horizon of attitude.target. The beam then lands on ground that lies in between.",
          );
        }
        return law.attitude(state);
      },
    };
  },
});
