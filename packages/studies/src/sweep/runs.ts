// The study's own table for one combination, as a single run would make it.
import { isInputError } from "@sardop/core";
import { evenlyPicked, isKeys, type Keys, rivalsOf } from "@sardop/core/internal";
import type { Override } from "@sardop/document";
import type { Mission } from "@sardop/mission";
import type { Table } from "@sardop/table";
import { runStudy } from "../contract/run.js";
import type { Study, Wanted } from "../contract/study.js";
import { combinationAt, countOf, isNumeric, OVER, type SweptKey } from "./keys.js";

/** It rejects with an `InputError` where the combination cannot be run. */
export type Runner = (combination: readonly unknown[]) => Promise<Table>;

/** Combinations that are tried, when none of the extremes runs, before the whole sweep is taken for a slip. */
const MOST_TRIED = 200;

/**
 * A result's scenario has its times and its date filled in, but each combination of a sweep finds its own. So the
 * result also records what was asked.
 */
export function askedOf({ result, scenario, asked }: Mission): Keys {
  const then = result?.scenario;
  const unchanged =
    isKeys(then) && JSON.stringify([then.time, then.epoch]) === JSON.stringify([scenario.time, scenario.epoch]);
  return unchanged && isKeys(result?.asked) ? result.asked : { time: asked?.time ?? {}, epoch: asked?.epoch ?? null };
}

export function runnerOf(study: Study, base: Mission, keys: readonly SweptKey[], given: Keys, wanted: Wanted): Runner {
  const { time, epoch } = askedOf(base);
  const restored = base.result ? Object.entries({ time, epoch }).map(([name, value]) => change([name], value)) : [];
  const { properties } = study.options;
  const displaced = keys.flatMap(({ option }) => (option ? rivalsOf(study.options, option, true) : []));
  const fixed = Object.entries(given).filter(
    ([name, value]) => !displaced.includes(name) || value !== properties[name].default,
  );
  let last: { changes: string; mission: Promise<Mission> } | undefined;

  return async (combination) => {
    const changes = changesOf(keys, combination).map((each) => ({ ...each, firm: true }));
    if (last?.changes !== JSON.stringify(changes)) {
      const varied = changes.length > 0 ? base.vary([...restored, ...changes], { ownTimes: true }) : base;
      last = { changes: JSON.stringify(changes), mission: Promise.resolve(varied) };
    }
    const mission = { ...(await last.mission), progress: () => undefined };
    const swept = keys.flatMap(({ option }, k) => (option ? [[option, combination[k] ?? undefined] as const] : []));
    const options = Object.fromEntries([...fixed, ...swept]);
    try {
      return (await runStudy(study, mission, options, wanted)).table;
    } catch (error) {
      // A column that this combination lacks stays empty in its rows.
      if (!isInputError(error) || error.details.place?.source !== "--columns") throw error;
      return (await runStudy(study, mission, options, { shape: wanted.shape })).table;
    }
  };
}

/**
 * Tables that between them have the sweep's columns, which must be known before the first row: those of each key's
 * extremes, or of each of its words. If no combination can be run, this throws the first one's error.
 */
export async function samplesOf(run: Runner, keys: readonly SweptKey[]): Promise<Table[]> {
  const tables: Table[] = [];
  const errors: unknown[] = [];
  const tried = new Map<string, boolean>();
  const runs = async (combination: readonly unknown[]): Promise<boolean> => {
    const name = JSON.stringify(combination);
    try {
      if (!tried.has(name)) tried.set(name, tables.push(await run(combination)) > 0);
    } catch (error) {
      if (!isInputError(error)) throw error;
      errors.push(error);
      tried.set(name, false);
    }
    return tried.get(name) ?? false;
  };
  let start: readonly unknown[] | undefined;
  for (const combination of evenlyPicked(countOf(keys), MOST_TRIED, (index) => combinationAt(keys, index))) {
    if (!(await runs(combination))) continue;
    start = combination;
    break;
  }
  if (!start) throw errors[0];
  for (const [k, key] of keys.entries()) {
    const values = isNumeric(key) ? key.values.toSorted((a, b) => Number(a) - Number(b)) : key.values;
    for (const inward of isNumeric(key) ? [values, values.toReversed()] : values.map((value) => [value])) {
      for (const value of inward.slice(0, MOST_TRIED)) if (await runs(start.with(k, value))) break;
    }
  }
  return tables;
}

/** What a combination changes in the scenario. */
export function changesOf(keys: readonly SweptKey[], combination: readonly unknown[]): Override[] {
  return keys.flatMap(({ option, path }, k) => (option ? [] : [change(path, combination[k])]));
}

function change(key: Override["key"], value: unknown): Override {
  return { key, value, place: OVER };
}
