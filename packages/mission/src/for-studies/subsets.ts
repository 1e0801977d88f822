import { evenlyPicked } from "@sardop/core/internal";
import { type AimKeys, pickedAims, type Values } from "@sardop/document";
import { evenly } from "../make/times.js";
import type { Mission } from "../mission.js";
import type { MissionAims } from "./aims.js";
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
    if (values === (scenario.aim?.targets ?? scenario.aim?.pixels)) {
      const aimed = aimsOf(mission);
      return aimed.count <= most.aims ? values : listed(mission, aimed, picks(aimed.count, most.aims, "aims"));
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
  const aimed = aimsOf(mission);
  const { count, given, targets } = aimed;
  const [column] = Object.keys(given);
  const key = scenario.aim?.pixels ? "pixels" : "targets";
  const items = targets && listed(mission, aimed, [...Array(count).keys()]);
  return Array.from({ length: count }, (_, index) => {
    const aim = { ...scenario.aim, ...(items ? { [key]: [items[index]] } : { [column]: given[column]?.[index] }) };
    return { ...mission, scenario: { ...scenario, aim } };
  });
}

function listed(mission: Mission, { targets, given }: MissionAims, indices: readonly number[]): readonly object[] {
  return pickedAims(mission.scenario, targets && { ...targets, height: given.height_m ?? targets.height }, indices);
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
