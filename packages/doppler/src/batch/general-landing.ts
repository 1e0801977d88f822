import { vector } from "@sardop/core";
import type { ResolvedBeam } from "../aim.js";
import type { Fan } from "../fan.js";
import { land } from "../landing.js";
import { incidenceAt } from "../observation.js";
import type { Setup } from "../setup.js";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, MISSES_EARTH, OK, Sights } from "./samples.js";

/** Lands beams on an Earth of any shape. It goes through the model's interface, which allocates for each sample. */
export function generalLanding(setup: Setup, beams: ResolvedBeam<Float64Array>): Filler<Fan> {
  const sights = new Sights(beams.value.length);

  return (fan, terms, into, offset) => {
    for (const [aim, value] of beams.value.entries()) {
      const landing = land(setup, fan, { ...beams, value });
      if (!landing) {
        sights.fail(aim, MISSES_EARTH);
        continue;
      }
      const target = setup.earth.toGeodetic(landing.point);
      const incidence = incidenceAt(target, landing.point, fan.origin);
      [sights.x[aim], sights.y[aim], sights.z[aim]] = vector.subtract(landing.point, fan.origin);
      sights.range[aim] = vector.distance(landing.point, fan.origin);
      if (incidence <= Math.PI / 2) sights.status[aim] = OK;
      else sights.fail(aim, BELOW_HORIZON);
      if (!into.locations) continue;
      into.locations.latitude[offset + aim] = target.latitude;
      into.locations.longitude[offset + aim] = target.longitude;
      into.locations.incidence[offset + aim] = incidence;
      into.locations.elevation[offset + aim] = landing.elevation;
    }
    fillDoppler(terms, sights, into, offset);
  };
}
