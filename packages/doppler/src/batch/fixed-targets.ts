import { type EarthModel, type Geodetic, geodeticNormal, type Vec3, wrapAngle } from "@sardop/core";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, OK, Sights } from "./samples.js";

/** Lines of sight to fixed targets. The Earth model is asked once for each target, so any shape is as fast. */
export function fixedTargets(earth: EarthModel, targets: readonly Geodetic[]): Filler<Vec3> {
  const positions = Float64Array.from(targets.flatMap((target) => earth.toCartesian(target)));
  const normals = Float64Array.from(targets.flatMap(geodeticNormal));
  const latitudes = Float64Array.from(targets, (target) => target.latitude);
  const longitudes = Float64Array.from(targets, (target) => wrapAngle(target.longitude));
  const sights = new Sights(targets.length);

  return (satellite, terms, into, offset) => {
    const { locations } = into;
    for (let aim = 0, at = 0; aim < latitudes.length; aim++, at += 3) {
      const x = (sights.x[aim] = positions[at] - satellite[0]);
      const y = (sights.y[aim] = positions[at + 1] - satellite[1]);
      const z = (sights.z[aim] = positions[at + 2] - satellite[2]);
      const range = (sights.range[aim] = Math.sqrt(x * x + y * y + z * z));
      const drop = -(x * normals[at] + y * normals[at + 1] + z * normals[at + 2]);
      if (range > 0 && drop >= 0) sights.status[aim] = OK;
      else sights.fail(aim, BELOW_HORIZON);
      if (!locations?.incidence.length) continue;
      const levelX = x + drop * normals[at];
      const levelY = y + drop * normals[at + 1];
      const levelZ = z + drop * normals[at + 2];
      const level = Math.sqrt(levelX * levelX + levelY * levelY + levelZ * levelZ);
      locations.incidence[offset + aim] = Math.atan2(level, drop);
    }
    if (locations?.latitude.length) locations.latitude.set(latitudes, offset);
    if (locations?.longitude.length) locations.longitude.set(longitudes, offset);
    fillDoppler(terms, sights, into, offset);
  };
}
