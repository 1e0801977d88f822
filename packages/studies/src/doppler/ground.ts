// What a globe shows beside the tracks: the swath, the beam's footprint, the fixed targets and the receiver.
import { HALF_POWER_WIDTH } from "@sardop/analysis";
import { degrees, type Geodetic, toDegrees } from "@sardop/core";
import { evenlyPicked } from "@sardop/core/internal";
import { receiverMotion } from "@sardop/doppler";
import { aimsOf, type Mission, radarOf, wavelengthOf } from "@sardop/mission";
import type { Row } from "@sardop/table";
import { aimColumn, BEAM_COLUMNS } from "../drawing/swath.js";

/** Where the half-power beam ends at one instant. Each place is a row with `lat_deg` and `lon_deg`. */
export interface Footprint {
  readonly t: number;
  readonly centre: Row;
  /** Near, fore, far and aft. */
  readonly edges: readonly Row[];
}

/** Plain data. */
export interface Ground {
  /** At each instant, the near and the far edge: the outermost beams, or the one beam's footprint. */
  readonly swath: readonly (readonly [near: Row, far: Row])[];
  /** Of the followed beam, at some of the instants. It needs both sizes of `radar.antenna`. */
  readonly footprints: readonly Footprint[];
  readonly targets: readonly Row[];
  /** The point below a second receiver, at each of the followed rows. */
  readonly receiver: readonly Row[];
}

const MOST = { instants: 121, targets: 2000 };

/** `all` has the rows of every aim, instant by instant, and `followed` those of one. */
export function groundOf(mission: Mission, all: readonly Row[], followed: readonly Row[]): Ground {
  return { ...aimedGround(mission, all, followed), receiver: receiverPlaces(mission, followed) };
}

function receiverPlaces(mission: Mission, rows: readonly Row[]): Row[] {
  const { setup } = radarOf(mission);
  if (!setup.receiver) return [];
  return rows.map(({ t_s: t }) => placeAt(mission.earth.toGeodetic(receiverMotion(setup, Number(t), 0)[0])));
}

function aimedGround(mission: Mission, all: readonly Row[], followed: readonly Row[]): Omit<Ground, "receiver"> {
  const column = aimColumn(mission);
  if (!BEAM_COLUMNS.includes(column)) {
    const { count, given } = aimsOf(mission);
    const place = (k: number): Row => ({ lat_deg: given.lat_deg?.[k] ?? null, lon_deg: given.lon_deg?.[k] ?? null });
    return { swath: [], footprints: [], targets: evenlyPicked(count, MOST.targets, place) };
  }
  const footprints = evenlyPicked(followed.length, MOST.instants, (k) => followed[k]).flatMap(footprinter(mission));
  const beams = all.length / followed.length;
  if (!(beams > 1)) return { swath: footprints.map(({ edges }) => [edges[0], edges[2]]), footprints, targets: [] };
  const swath = evenlyPicked(followed.length, MOST.instants, (instant): [Row, Row] => {
    const landed = all.slice(instant * beams, (instant + 1) * beams).filter(({ status }) => status === "ok");
    landed.sort((a, b) => Number(a.elevation_deg) - Number(b.elevation_deg));
    return [placeIn(landed.at(0)), placeIn(landed.at(-1))];
  });
  return { swath, footprints, targets: [] };
}

const placeAt = ({ latitude, longitude }: Geodetic): Row => ({
  lat_deg: toDegrees(latitude),
  lon_deg: toDegrees(longitude),
});
const placeIn = (row: Row = {}): Row => ({ lat_deg: row.lat_deg ?? null, lon_deg: row.lon_deg ?? null });

/** A row has no footprint if an edge of its beam misses the Earth. */
function footprinter(mission: Mission): (row: Row) => Footprint[] {
  const { radar: keys, aim } = mission.scenario;
  if (keys?.antenna?.height_m === undefined) return () => [];
  const radar = radarOf(mission);
  const half = (length: number): number => (HALF_POWER_WIDTH * wavelengthOf(mission)) / length / 2;
  const [across, along] = [half(keys.antenna.height_m), half(keys.antenna.length_m)];
  const squint = degrees(aim?.squint_deg ?? 0);
  if (across > Math.PI / 4 || Math.abs(squint) + along >= Math.PI / 2) return () => [];
  const offsets = [
    [-across, 0],
    [0, along],
    [across, 0],
    [0, -along],
  ];
  return (row) => {
    if (row.status !== "ok") return [];
    const [t, elevation, height] = [Number(row.t_s), degrees(Number(row.elevation_deg)), Number(row.height_m)];
    const edges = offsets.flatMap(([out, ahead]) => {
      const seen = radar.observe(t, { elevation: elevation + out, squint: squint + ahead, height }, { order: 1 });
      return seen.status === "ok" ? [placeAt(seen.target)] : [];
    });
    return edges.length === offsets.length ? [{ t, centre: placeIn(row), edges }] : [];
  };
}
