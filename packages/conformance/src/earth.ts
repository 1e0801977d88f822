import { degrees, type EarthModel, type Geodetic, geodeticNormal, toDegrees, vector } from "@sardop/core";
import { atAny, problemsOf, repeatable, short } from "./trial.js";

/** Latitude and longitude in degrees, and height: both hemispheres, the antimeridian, and near a pole. */
const PLACES = [
  [0, 0, 0],
  [47, 11, 3000],
  [-33, -71, -400],
  [12, 180, 0],
  [-65, -179.9, 8800],
  [89.9, 100, 0],
].map(([latitude, longitude, height]): Geodetic => ({
  latitude: degrees(latitude),
  longitude: degrees(longitude),
  height,
}));
/** Metres. */
const TOLERANCE = 1e-4;
const DISTANCES = [600e3, 37_000e3];

/** What is wrong with an Earth model, as sentences. None if it conforms. */
export function verifyEarth(earth: EarthModel): string[] {
  const everywhere = (problem: string, holds: (place: Geodetic) => boolean): ReturnType<typeof atAny> =>
    atAny(
      PLACES,
      (place) =>
        !holds(place) &&
        `At ${short(toDegrees(place.latitude))}° N, ${short(toDegrees(place.longitude))}° E, ${problem}.`,
    );
  const near = (miss: number): boolean => Math.abs(miss) < TOLERANCE;
  const above = (place: Geodetic, distance: number): Geodetic => ({ ...place, height: place.height + distance });

  return problemsOf([
    everywhere(
      "the surface is not about 6400 km from the centre, in metres",
      (place) => Math.abs(Math.log(vector.norm(earth.toCartesian(place)) / 6.4e6)) < 3,
    ),
    everywhere("toGeodetic does not undo toCartesian, with a longitude in (−π, π]", (place) =>
      [place, above(place, DISTANCES[1])].every((each) => {
        const point = earth.toCartesian(each);
        const back = earth.toGeodetic(point);
        const inRange = back.longitude > -Math.PI && back.longitude <= Math.PI;
        return inRange && near(back.height - each.height) && near(vector.distance(earth.toCartesian(back), point));
      }),
    ),
    everywhere("height does not run along the normal that latitude and longitude name", (place) => {
      const raised = vector.addScaled(earth.toCartesian(place), geodeticNormal(place), 1000);
      return near(vector.distance(raised, earth.toCartesian(above(place, 1000))));
    }),
    everywhere(
      "intersect does not give the distance at which a slanting ray first comes down to the height",
      (place) => {
        const upward = vector.unit(vector.add(geodeticNormal(place), [0.3, -0.4, 0.2]));
        return DISTANCES.every((distance) => {
          const origin = vector.addScaled(earth.toCartesian(place), upward, distance);
          return near(
            (earth.intersect({ origin, direction: vector.scale(upward, -1) }, place.height) ?? NaN) - distance,
          );
        });
      },
    ),
    everywhere("intersect does not give undefined for a ray that points away or passes by", (place) => {
      const [origin, up] = [earth.toCartesian(above(place, DISTANCES[0])), geodeticNormal(place)];
      const level = vector.unit(vector.cross(up, [0.6, 0.8, 0]));
      return [up, level].every((direction) => earth.intersect({ origin, direction }, 0) === undefined);
    }),
    everywhere("the surface is not the spheroid that the model declares", (place) => {
      if (!earth.spheroid) return true;
      const [[x, y, z], { equatorial, polar }] = [earth.toCartesian({ ...place, height: 0 }), earth.spheroid];
      return near(equatorial * (Math.hypot(x / equatorial, y / equatorial, z / polar) - 1));
    }),
    repeatable(PLACES, (place) => earth.toCartesian(place)),
  ]);
}
