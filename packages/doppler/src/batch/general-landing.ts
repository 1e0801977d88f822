import { type EarthModel, type Geodetic, vector } from "@sardop/core";
import type { ResolvedBeam } from "../aim.js";
import type { Fan } from "../fan.js";
import { land, type Landing } from "../landing.js";
import { incidenceAt } from "../observation.js";
import type { Setup } from "../setup.js";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, MISSES_EARTH, OK, type Samples, Sights } from "./samples.js";

/** Lands beams on an Earth of any shape. It goes through the model's interface, which allocates for each sample. */
export function generalLanding(setup: Setup, beams: ResolvedBeam<Float64Array>): Filler<Fan> {
  const sights = new Sights(beams.value.length);

  return (fan, terms, into, offset) => {
    for (const [aim, value] of beams.value.entries()) {
      const landing = land(setup, fan, { ...beams, value });
      if (landing) recordLanding(setup.earth, fan, landing, { sights, aim, into, offset });
      else sights.fail(aim, MISSES_EARTH);
    }
    fillDoppler(terms, sights, into, offset);
  };
}

/** Writes one beam's line of sight and its location, and gives the place where it landed. */
export function recordLanding(
  earth: EarthModel,
  { origin }: Fan,
  { point, elevation }: Landing,
  { sights, aim, into: { locations }, offset }: { sights: Sights; aim: number; into: Samples; offset: number },
): Geodetic {
  const target = earth.toGeodetic(point);
  const incidence = incidenceAt(target, point, origin);
  [sights.x[aim], sights.y[aim], sights.z[aim]] = vector.subtract(point, origin);
  sights.range[aim] = vector.distance(point, origin);
  if (incidence <= Math.PI / 2) sights.status[aim] = OK;
  else sights.fail(aim, BELOW_HORIZON);
  if (locations) {
    locations.latitude[offset + aim] = target.latitude;
    locations.longitude[offset + aim] = target.longitude;
    locations.incidence[offset + aim] = incidence;
    locations.elevation[offset + aim] = elevation;
  }
  return target;
}
