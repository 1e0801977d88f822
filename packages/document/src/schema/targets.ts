// Targets as a scenario lists them. One that is given no height stays apart from one at 0 m, for terrain may give it one.
import type { TargetList } from "@sardop/core";
import type { Scenario, TargetKeys } from "./scenario.js";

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
