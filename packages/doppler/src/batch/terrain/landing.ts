import { type Geodetic, type Motion } from "@sardop/core";
import type { ResolvedBeam } from "../../aim.js";
import type { Fan } from "../../fan.js";
import { landOnTerrain, type TerrainSetup } from "../../terrain/landing.js";
import { fanThrough, reliefAt } from "../../terrain/relief.js";
import { fillDoppler } from "../doppler-kernel.js";
import { recordLanding } from "../general-landing.js";
import { type Filler, MISSES_EARTH, OK, OUTSIDE_TERRAIN, type Samples, Sights } from "../samples.js";
import { ProfileLanding, UNSETTLED } from "./along-profile.js";

/** Lands beams on a terrain: along the fan's profile where the models declare enough, and else each by its own walk. */
export function terrainLanding(setup: TerrainSetup, beams: ResolvedBeam<Float64Array>): Filler<Fan> {
  const sights = new Sights(beams.value.length);
  const { spheroid } = setup.earth;
  const tuned = spheroid && setup.terrain.patchAt ? new ProfileLanding(setup, spheroid, beams) : undefined;

  return (fan, terms, into, offset) => {
    tuned?.land(fan, sights, into, offset);
    for (let aim = 0; aim < beams.value.length; aim++) {
      if (tuned && sights.status[aim] !== UNSETTLED) continue;
      const landing = landOnTerrain(setup, fan, { ...beams, value: beams.value[aim] });
      if (typeof landing === "string") {
        sights.fail(aim, landing === "misses-earth" ? MISSES_EARTH : OUTSIDE_TERRAIN);
        continue;
      }
      const target = recordLanding(setup.earth, fan, landing, { sights, aim, into, offset });
      const { ground } = into;
      if (ground) ground.height[offset + aim] = target.height;
      if (ground?.shadow.length) {
        const { solutions, shadow } = reliefAt(setup, fan, landing.point, landing.solutions);
        [ground.solutions[offset + aim], ground.shadow[offset + aim]] = [solutions, Number(shadow)];
      }
    }
    fillDoppler(terms, sights, into, offset);
  };
}

/** Adds what the terrain says of fixed targets, once their statuses are in. */
export function targetsOnTerrain(
  setup: TerrainSetup,
  targets: readonly Geodetic[],
): (motion: Motion, into: Samples, offset: number) => void {
  return (motion, { status, ground }, offset) => {
    if (!ground) return;
    for (const [aim, target] of targets.entries()) {
      ground.height[offset + aim] = target.height;
      if (status[offset + aim] !== OK || !ground.shadow.length) continue;
      const point = setup.earth.toCartesian(target);
      const { solutions, shadow } = reliefAt(setup, fanThrough(setup, motion, point), point);
      [ground.solutions[offset + aim], ground.shadow[offset + aim]] = [solutions, Number(shadow)];
    }
  };
}
