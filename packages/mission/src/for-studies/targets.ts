import { degrees, type TargetList } from "@sardop/core";
import { listOfTargets } from "@sardop/document";
import type { Aims } from "@sardop/doppler";
import type { Mission } from "../mission.js";
import type { MissionAims } from "./radar.js";

export function aimsAtTargets(mission: Mission): MissionAims {
  const targets = listOfTargets(mission.scenario.aim?.targets ?? []);
  const { latitudeDeg, longitudeDeg } = targets;
  const heights = heightsOf(mission, targets);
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

/** The one place where a target that has no height is given one. */
function heightsOf(_mission: Mission, { height }: TargetList): Float64Array {
  return height.map((own) => (Number.isNaN(own) ? 0 : own));
}
