// Areas on the sphere: the swath, and the beam's footprint.
import type { Overview } from "@sardop/studies";
import { geoArea, geoDistance, geoRotation } from "d3-geo";
import type { MultiPolygon } from "geojson";
import { LONGEST_STEP, type Place, placeOf } from "./tracks.js";

const ELLIPSE_POINTS = 32;

/** d3-geo takes a ring that runs the wrong way for the rest of the globe. */
function patch(corners: readonly Place[]): Place[][] {
  const ring = [...corners, corners[0]];
  return [geoArea({ type: "Polygon", coordinates: [ring] }) > 2 * Math.PI ? ring.reverse() : ring];
}

/** Triangles, because a swath may cross itself where it turns. */
export function swathOf(swath: NonNullable<Overview["ground"]>["swath"]): MultiPolygon {
  const edges = swath.map((pair) => pair.map(placeOf));
  const triangles = edges.slice(1).flatMap(([near, far], index) => {
    const [nearBefore, farBefore] = edges[index];
    if (!near || !far || !nearBefore || !farBefore || geoDistance(near, nearBefore) > LONGEST_STEP) return [];
    return [patch([nearBefore, farBefore, far]), patch([nearBefore, far, near])];
  });
  return { type: "MultiPolygon", coordinates: triangles };
}

/** The footprint nearest in time, as four quarter ellipses through its edges, moved onto the target. */
export function footprintAt(
  footprints: NonNullable<Overview["ground"]>["footprints"],
  t: number,
  target: Place | undefined,
): MultiPolygon {
  const nearest = footprints.toSorted((a, b) => Math.abs(a.t - t) - Math.abs(b.t - t)).at(0);
  const centre = placeOf(nearest?.centre);
  if (!nearest || !centre || !target) return { type: "MultiPolygon", coordinates: [] };
  const [from, onto] = [centre, target].map(([east, north]) => geoRotation([-east, -north]));
  const [near, fore, far, aft] = nearest.edges.map((edge) => from(placeOf(edge) ?? centre));
  const ring = Array.from({ length: ELLIPSE_POINTS }, (_, k) => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * k) / ELLIPSE_POINTS));
    const [out, ahead] = [cos > 0 ? far : near, sin > 0 ? fore : aft];
    const along = (axis: number): number => Math.abs(cos) * out[axis] + Math.abs(sin) * ahead[axis];
    return onto.invert([along(0), along(1)]);
  });
  return { type: "MultiPolygon", coordinates: [patch(ring)] };
}
