import { degrees, type Geodetic, isInputError, type TargetList, toDegrees } from "@sardop/core";
import { evenlyPicked } from "@sardop/core/internal";
import { hasTargetFile, listOfTargets, type PixelKeys } from "@sardop/document";
import { type Aims, groundOfPixel, type Radar } from "@sardop/doppler";
import type { Mission } from "../mission.js";
import type { MissionAims } from "./aims.js";

export function aimsAtTargets(mission: Mission): MissionAims {
  const { scenario, targets: filed } = mission;
  const targets = filed && hasTargetFile(scenario) ? filed : listOfTargets(scenario.aim?.targets ?? []);
  const [heights, { aboveGround }] = [heightsOf(mission, targets), targets];
  noteBuried(mission, targets);
  return aimsAt(targets, aboveGround ? heights.map((ground, index) => ground + aboveGround[index]) : heights);
}

export function aimsAtPixels(
  { product, refuse, note }: Mission,
  radar: Radar,
  keys: readonly PixelKeys[],
): MissionAims {
  if (!product)
    return refuse(["aim", "pixels"], "need a product.", "Give a SAR product or its annotation as the source.");
  if (!radar.setup.terrain && keys.some(({ height_m }) => height_m === undefined))
    note(`A pixel without height_m is put at the scene's mean height, ${product.meanHeight.toFixed(0)} m.`);
  const pixels = keys.map(({ height_m: height, ...pixel }, index) => {
    try {
      return groundOfPixel(radar, product, { ...pixel, height });
    } catch (error) {
      if (!isInputError(error) || !error.details.key) throw error;
      return refuse(["aim", "pixels", index, ...error.details.key], error.problem, error.details.fix);
    }
  });
  const column = (value: (place: Geodetic) => number): Float64Array =>
    Float64Array.from(pixels, ({ target }) => (target ? value(target) : NaN));
  const targets = {
    latitudeDeg: column(({ latitude }) => toDegrees(latitude)),
    longitudeDeg: column(({ longitude }) => toDegrees(longitude)),
    height: column(({ height }) => height),
    names: keys.map(({ name = "" }) => name),
  };
  return Object.assign(aimsAt(targets, targets.height), { pixels });
}

function aimsAt(targets: TargetList, heights: Float64Array): MissionAims {
  const { latitudeDeg, longitudeDeg } = targets;
  let aims: Aims | undefined;
  return {
    // Made on demand, because a long list is better left in its columns.
    get aims() {
      return (aims ??= {
        targets: Array.from(heights, (height, index) => ({
          latitude: degrees(latitudeDeg[index]),
          longitude: degrees(longitudeDeg[index]),
          height,
        })),
      });
    },
    count: heights.length,
    given: {
      lat_deg: latitudeDeg,
      lon_deg: longitudeDeg.map((east) => east + (east > 180 ? -360 : east <= -180 ? 360 : 0)),
      height_m: heights,
    },
    targets,
  };
}

/** Metres. An elevation model is seldom so far off, and the geoid mostly is. */
const BURIED = 15;

/** The usual cause is a height above sea level that does not say so. */
function noteBuried({ terrain, note }: Mission, { latitudeDeg, longitudeDeg, height }: TargetList): void {
  if (!terrain) return;
  const depthOf = (k: number): number =>
    terrain.heightAt(degrees(latitudeDeg[k]), degrees(longitudeDeg[k])) - height[k];
  const depth = Math.max(...evenlyPicked(height.length, 200, depthOf).filter(Number.isFinite));
  if (depth > BURIED)
    note(
      `A target lies ${depth.toFixed(0)} m below the terrain, which then hides it. Heights count from the ellipsoid: leave one out to take the terrain's, or head a column of heights above sea level with MSL.`,
    );
}

/** The one place where a target that has no height is given one. Outside a terrain it stays NaN. */
function heightsOf({ terrain }: Mission, { latitudeDeg, longitudeDeg, height }: TargetList): Float64Array {
  return height.map((own, index) =>
    Number.isNaN(own) ? (terrain?.heightAt(degrees(latitudeDeg[index]), degrees(longitudeDeg[index])) ?? 0) : own,
  );
}
