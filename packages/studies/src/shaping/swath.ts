// The ground that a swath covers, and the ground track, from the first instant to the last.
import { EARTH_GM, EARTH_ROTATION_RATE, type Geodetic, isInputError, toDegrees, vector } from "@sardop/core";
import { createRadar, type Radar } from "@sardop/doppler";
import { aimsOf, type Mission, radarOf } from "@sardop/mission";
import type { Position, Shape } from "@sardop/table";
import { cutLine, unitedArea } from "./antimeridian.js";

/** Radians that the satellite may move about the Earth's centre in one step. A straight edge then strays by 0.1 km. */
const STEP_ANGLE = Math.PI / 360;
const LEAST_STEPS = 32;
/** About 30 revolutions, after which a swath has covered much of the Earth. */
const MOST_STEPS = 24_000;
/** Cells across the swath, and in all. */
const [MOST_ACROSS, MOST_CELLS] = [8, 24_000];

/** What lies below the satellite at an instant, and where beams across the swath land. */
interface Cut {
  readonly nadir?: Position;
  readonly across: readonly (Position | undefined)[];
}

/** Nothing for a single beam or a single instant. The steps are its own, since the rows' instants may lie far apart. */
export function swathShapes(mission: Mission, beamColumn: string): Shape[] {
  const { start, stop } = mission.times;
  const values = (aimsOf(mission).given[beamColumn] ?? new Float64Array()).toSorted();
  const [near, far] = [values[0], values[values.length - 1]];
  if (!(far > near && stop > start)) return [];
  // Without the terrain, whose edges and voids would cut the outline.
  const radar = createRadar({ ...radarOf(mission).setup, terrain: undefined });
  const steps = Math.max(LEAST_STEPS, Math.ceil(((stop - start) * fastestTurn(radar, start)) / STEP_ANGLE));
  if (steps > MOST_STEPS) {
    mission.note(
      "The times span too many revolutions for the swath's outline and the ground track, which are left out.",
    );
    return [];
  }
  const count = 1 + Math.min(MOST_ACROSS, Math.floor(MOST_CELLS / steps));
  const aim = { ...mission.scenario.aim, [beamColumn]: { from: near, to: far, count } };
  const { aims } = aimsOf({ ...mission, scenario: { ...mission.scenario, aim } });
  const batch = radar.batch(aims, { order: 1, locate: ["latitude", "longitude"] });

  const cuts = Array.from({ length: steps + 1 }, (_, step): Cut => {
    const t = step === steps ? stop : start + ((stop - start) * step) / steps;
    const nadir = unlessInGap(() => positionOf(mission.earth.toGeodetic(radar.motion(t, 1)[0])));
    const { status = [], locations } = unlessInGap(() => batch.fill([t])) ?? {};
    const across = Array.from(status, (code, k) =>
      code === 0 && locations
        ? positionOf({ latitude: locations.latitude[k], longitude: locations.longitude[k] })
        : undefined,
    );
    return { nadir, across };
  });
  const shapes: Shape[] = [
    { properties: { shape: "swath" }, geometry: { type: "MultiPolygon", coordinates: unitedArea(trianglesOf(cuts)) } },
    { properties: { shape: "ground-track" }, geometry: { type: "MultiLineString", coordinates: trackOf(cuts) } },
  ];
  return shapes.filter(({ geometry }) => geometry.coordinates.length > 0);
}

/** Radians a second, at perigee of the osculating orbit, and with the Earth's own turning. */
function fastestTurn(radar: Radar, t: number): number {
  const [position, velocity] = radar.setup.rotation.toInertial(t, radar.motion(t, 1));
  const momentum = vector.norm(vector.cross(position, velocity));
  const energy = vector.dot(velocity, velocity) / 2 - EARTH_GM / vector.norm(position);
  const eccentricity = Math.sqrt(Math.max(0, 1 + (2 * energy * momentum ** 2) / EARTH_GM ** 2));
  const perigee = momentum ** 2 / (EARTH_GM * (1 + eccentricity));
  return momentum / perigee ** 2 + EARTH_ROTATION_RATE;
}

/** Two for each cell whose corners all land. */
function trianglesOf(cuts: readonly Cut[]): Position[][] {
  return cuts.slice(1).flatMap(({ across: after }, step) => {
    const before = cuts[step].across;
    return after.slice(1).flatMap((far, k) => {
      const [near, nearBefore, farBefore] = [after[k], before[k], before[k + 1]];
      if (!near || !far || !nearBefore || !farBefore) return [];
      return [
        [nearBefore, farBefore, far],
        [nearBefore, far, near],
      ];
    });
  });
}

function trackOf(cuts: readonly Cut[]): Position[][] {
  const stretches: Position[][] = [[]];
  for (const { nadir } of cuts) {
    if (nadir) stretches[stretches.length - 1].push(nadir);
    else stretches.push([]);
  }
  return stretches.filter(({ length }) => length > 1).flatMap(cutLine);
}

function positionOf({ longitude, latitude }: Omit<Geodetic, "height">): Position {
  return [toDegrees(longitude), toDegrees(latitude)];
}

/** An orbit or an attitude refuses the times in its gaps, which the rows' own instants may step over. */
function unlessInGap<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}
