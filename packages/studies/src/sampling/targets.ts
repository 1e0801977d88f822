// Targets by their index, out of the columns in which a mission holds them.
import { degrees, type Geodetic } from "@sardop/core";
import { hasTargetFile, labelOf, searchLimitsOf } from "@sardop/document";
import { type Status, STATUSES, type Samples } from "@sardop/doppler";
import { aimCells, type Mission, type MissionAims } from "@sardop/mission";
import type { Row } from "@sardop/table";

/** Whether rows say unasked which target they are for. They do not for a plain list of places. */
export function namesTargets({ scenario }: Mission): boolean {
  const { aim = {}, time } = scenario;
  if (aim.pixels ?? hasTargetFile(scenario)) return true;
  return (aim.targets ?? []).some(({ name }) => name !== undefined) || searchLimitsOf(time).length > 0;
}

/** The columns by which a row says what it was aimed at. */
export function aimColumns(mission: Mission, { given }: MissionAims): string[] {
  return [...(namesTargets(mission) ? ["target"] : []), ...Object.keys(given)];
}

export function aimRow({ given, targets }: Pick<MissionAims, "given" | "targets">, index: number): Row {
  return { ...(targets && { target: labelOf(targets, index) }), ...aimCells(given, index) };
}

/** Its height is NaN if it has no place. */
export function targetAt({ targets, given }: MissionAims, index: number): Geodetic {
  return {
    latitude: degrees(targets?.latitudeDeg[index] ?? NaN),
    longitude: degrees(targets?.longitudeDeg[index] ?? NaN),
    height: given.height_m?.[index] ?? NaN,
  };
}

/** The same, with a stand-in for one that has no place, so that a batch can be computed and then blanked. */
export function computableTargetAt(aimed: MissionAims, index: number): Geodetic {
  const target = targetAt(aimed, index);
  return Number.isNaN(target.height) ? { latitude: 0, longitude: 0, height: 0 } : target;
}

/** Why a target has no place: it is off the terrain that should give its height, or is a pixel that shows no ground. */
export function whyPlaceless({ given, pixels }: MissionAims, index: number): Exclude<Status, "ok"> | undefined {
  if (!Number.isNaN(given.height_m?.[index])) return undefined;
  const status = pixels?.[index].status ?? "ok";
  return status === "ok" ? "outside-terrain" : status;
}

export function blankSample(samples: Samples, row: number, why: Status): void {
  const { status, slantRange, doppler, locations, ground, paths } = samples;
  status[row] = STATUSES.indexOf(why);
  const others = [locations, ground, paths].flatMap((group) => Object.values<Float64Array>({ ...group }));
  for (const column of [slantRange, ...doppler, ...others]) column[row] = NaN;
}
