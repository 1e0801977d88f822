import { type EarthModel, type Geodetic, geodeticNormal, type Vec3, wrapAngle } from "@sardop/core";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, OK, Sights } from "./samples.js";

/** The line of sight to one target an instant: the one whose index is the sample's. */
export function pairedTargets(earth: EarthModel, targets: readonly Geodetic[]): Filler<Vec3> {
  const sights = new Sights(1);

  return (satellite, terms, into, at) => {
    const target = targets[at];
    const position = earth.toCartesian(target);
    const x = (sights.x[0] = position[0] - satellite[0]);
    const y = (sights.y[0] = position[1] - satellite[1]);
    const z = (sights.z[0] = position[2] - satellite[2]);
    const range = (sights.range[0] = Math.sqrt(x * x + y * y + z * z));
    const normal = geodeticNormal(target);
    const drop = -(x * normal[0] + y * normal[1] + z * normal[2]);
    if (range > 0 && drop >= 0) sights.status[0] = OK;
    else sights.fail(0, BELOW_HORIZON);
    const { locations } = into;
    if (locations) {
      const levelX = x + drop * normal[0];
      const levelY = y + drop * normal[1];
      const levelZ = z + drop * normal[2];
      locations.incidence[at] = Math.atan2(Math.sqrt(levelX * levelX + levelY * levelY + levelZ * levelZ), drop);
      locations.latitude[at] = target.latitude;
      locations.longitude[at] = wrapAngle(target.longitude);
    }
    fillDoppler(terms, sights, into, at);
  };
}
