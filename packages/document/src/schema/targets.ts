// Targets as a scenario lists them. One that is given no height stays apart from one at 0 m, for terrain may give it one.
import type { TargetList } from "@sardop/core";
import type { Draft } from "../draft.js";
import type { Scenario, TargetKeys, TimeKeys } from "./scenario.js";
import { SEARCH_LIMITS } from "./target-keys.js";

/** Lets a missing height read as 0, as its type promises, where no copy of the scenario and no JSON will take it along. */
export function leaveHeightsOpen({ aim }: Scenario): void {
  if (!Array.isArray(aim?.targets)) return;
  for (const target of aim.targets as readonly object[])
    if (!("height_m" in target)) Object.defineProperty(target, "height_m", { value: 0, enumerable: false });
}

export function listOfTargets(targets: readonly TargetKeys[]): TargetList {
  return {
    latitudeDeg: Float64Array.from(targets, (target) => target.lat_deg),
    longitudeDeg: Float64Array.from(targets, (target) => target.lon_deg),
    height: Float64Array.from(targets, (target) =>
      Object.prototype.propertyIsEnumerable.call(target, "height_m") ? target.height_m : NaN,
    ),
    ...(targets.some(({ name }) => name !== undefined) && { names: targets.map(({ name = "" }) => name) }),
  };
}

/** Whether `aim.targets` is `{ file }`. */
export function hasTargetFile({ aim }: Pick<Scenario, "aim">): boolean {
  return aim?.targets !== undefined && !Array.isArray(aim.targets);
}

/** The keys that the scenario has of those that limit a search. */
export function searchLimitsOf(time: TimeKeys): string[] {
  return Object.keys(SEARCH_LIMITS).filter((name) => name in time);
}

/**
 * The scenario's `time`, with a search for zero-Doppler times where it goes without saying: under a limit on one, and
 * for a file of targets in a product.
 */
export function timeWithSearch(scenario: Scenario, draft: Draft): TimeKeys {
  const { time, aim, product } = scenario;
  const [given, limit] = [Object.keys(time).at(0), searchLimitsOf(time).at(0)];
  if (aim?.pixels && given)
    draft.refuse(["time", given], "cannot stand beside aim.pixels: a pixel has its own time.", "Remove it.");
  if (limit && time.zero_doppler === false && time.doppler_hz === undefined)
    draft.refuse(["time", limit], "limits a search, and time.zero_doppler is false.", "Remove one of them.");
  const { min_incidence_deg: least = 0, max_incidence_deg: most = 90 } = time;
  if (least > most) draft.refuse(["time", "min_incidence_deg"], `is above the maximum, ${most}.`, "Swap the two.");
  const isImplied = limit ? time.doppler_hz === undefined : !given && product !== undefined && hasTargetFile(scenario);
  return isImplied ? { ...time, zero_doppler: true } : time;
}

/** A target's name, or else its number from 1. */
export function labelOf(targets: Pick<TargetList, "names"> | undefined, index: number): string {
  const name = targets?.names?.[index] ?? "";
  return name === "" ? String(index + 1) : name;
}

/** Some of a scenario's targets or pixels as a list, under the names or numbers that they have among all of them. */
export function pickedAims(scenario: Scenario, all: TargetList | undefined, indices: readonly number[]): object[] {
  const { targets, pixels } = scenario.aim ?? {};
  const isFiled = all !== undefined && hasTargetFile(scenario);
  const picked = indices.map((index) => {
    const name = labelOf(all, index);
    if (!isFiled) {
      const own = (pixels ?? targets ?? [])[index];
      return (all?.names ?? searchLimitsOf(scenario.time).at(0)) ? { ...own, name } : own;
    }
    const [lat_deg, lon_deg, height_m] = [all.latitudeDeg[index], all.longitudeDeg[index], all.height[index]];
    return { name, lat_deg, lon_deg, ...(!Number.isNaN(height_m) && { height_m }) };
  });
  if (!pixels) leaveHeightsOpen({ ...scenario, aim: { targets: picked as TargetKeys[] } });
  return picked;
}
