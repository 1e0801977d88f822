import { toDegrees, wrapAngle } from "@sardop/core";
import { aimAt, type Mission, radarOf } from "@sardop/mission";
import type { Sampling } from "./sampling.js";
import { targetAt } from "./targets.js";

const north = (angle: number): string => `${Math.abs(Number(toDegrees(angle).toFixed(3)))}° ${angle < 0 ? "S" : "N"}`;
const east = (angle: number): string =>
  `${Math.abs(Number(toDegrees(wrapAngle(angle)).toFixed(3)))}° ${wrapAngle(angle) < 0 ? "W" : "E"}`;

/** For a run that never meets its terrain: where each of the two lies. */
export function whereTerrainLies(mission: Mission, { aimed }: Sampling): string[] {
  const { terrain, times } = mission;
  const area = terrain?.coverage;
  if (!area) return [];
  const middle = aimed.count >> 1;
  const seen = aimed.targets
    ? undefined
    : radarOf(mission, { terrain: undefined }).observe(times.at(times.count >> 1), aimAt(aimed.aims, middle));
  const place = seen ? (seen.status === "ok" ? seen.target : undefined) : targetAt(aimed, middle);
  const scene =
    place && Number.isFinite(place.latitude)
      ? `, and the scene lies near ${north(place.latitude)}, ${east(place.longitude)}`
      : "";
  return [
    `The terrain covers ${north(area.south)} to ${north(area.north)} and ${east(area.west)} to ${east(area.east)}${scene}. No row lies on it.`,
  ];
}
