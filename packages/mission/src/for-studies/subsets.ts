import { evenlyPicked } from "@sardop/core/internal";
import { type AimKeys, hasTargetFile, labelOf, leaveHeightsOpen, type Values } from "@sardop/document";
import { evenly } from "../make/times.js";
import type { Mission } from "../mission.js";
import { aimsOf } from "./radar.js";

/** The mission with at most so many of its instants and aims, evenly picked, for a picture. It says so if it drops any. */
export function thinned(mission: Mission, most: { readonly instants: number; readonly aims: number }): Mission {
  const { times, scenario } = mission;
  const dropped: string[] = [];
  const picks = (count: number, limit: number, what: string): number[] => {
    if (limit < count) dropped.push(`${limit} of the ${count} ${what}`);
    return evenlyPicked(count, limit, (index) => index);
  };
  const thin = (values: Values | NonNullable<AimKeys["targets"]>): unknown => {
    if (values === scenario.aim?.targets && mission.targets && hasTargetFile(scenario)) {
      const { length } = mission.targets.height;
      return length <= most.aims ? values : listed(mission, picks(length, most.aims, "aims"));
    }
    if (typeof values === "number") return values;
    if ("count" in values) {
      const { from, to, count } = values;
      return count <= most.aims
        ? values
        : picks(count, most.aims, "aims").map((index) => evenly(from, to, count, index));
    }
    return picks(values.length, most.aims, "aims").map((index) => values[index]);
  };
  const instants = picks(times.count, times.searchDoppler === undefined ? most.instants : Infinity, "instants");
  const aim =
    scenario.aim &&
    Object.fromEntries(Object.entries(scenario.aim).map(([key, values]) => [key, thin(values as Values)]));
  if (dropped.length > 0) mission.note(`A chart draws ${dropped.join(" and ")}.`);
  return {
    ...mission,
    scenario: { ...scenario, aim },
    times: { ...times, count: instants.length, at: (index) => times.at(instants[index]) },
  };
}

/** A mission for each of the aims. */
export function eachAim(mission: Mission): Mission[] {
  const { scenario } = mission;
  const { count, given } = aimsOf(mission);
  const [column] = Object.keys(given);
  const targets = hasTargetFile(scenario) ? listed(mission, [...Array(count).keys()]) : scenario.aim?.targets;
  const [key, items] = targets ? ["targets", targets] : ["pixels", scenario.aim?.pixels];
  return Array.from({ length: count }, (_, index) => {
    const aim = { ...scenario.aim, ...(items ? { [key]: [items[index]] } : { [column]: given[column]?.[index] }) };
    return { ...mission, scenario: { ...scenario, aim } };
  });
}

/** Some of a file's targets as a scenario lists them, under the names or numbers that they have in the file. */
function listed(mission: Mission, indices: readonly number[]): AimKeys["targets"] {
  const { targets: all, given } = aimsOf(mission);
  const targets = indices.map((index) => {
    const [lat_deg, lon_deg, height_m] = ["lat_deg", "lon_deg", "height_m"].map((name) => given[name]?.[index] ?? NaN);
    return { name: labelOf(all, index), lat_deg, lon_deg, ...(!Number.isNaN(height_m) && { height_m }) };
  }) as AimKeys["targets"];
  leaveHeightsOpen({ ...mission.scenario, aim: { targets } });
  return targets;
}

/** The mission at these instants, which rise. */
export function atInstants(mission: Mission, instants: readonly number[]): Mission {
  const count = instants.length;
  return {
    ...mission,
    scenario: { ...mission.scenario, time: { at_s: instants } },
    times: { start: instants[0], stop: instants[count - 1], count, at: (index) => instants[index] },
  };
}
