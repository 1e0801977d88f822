// What differs between the pinned scenario and the present one.
import { formatKey, type KeyPath } from "@sardop/core";
import { isKeys, keysOf, listOf } from "../keys.js";

export interface Difference {
  readonly key: string;
  readonly pinned: string;
  readonly present: string;
}

/** Characters. */
const LONGEST = 60;

export function differencesOf(pinned: unknown, present: unknown, key: KeyPath = []): Difference[] {
  if (JSON.stringify(pinned) === JSON.stringify(present)) return [];
  // A model that only one of them has takes one line, and not one for each of its keys.
  const oneSided = (pinned === undefined || present === undefined) && "model" in keysOf(pinned ?? present);
  if (!oneSided && [pinned, present].every((each) => each === undefined || isKeys(each))) {
    const [one, other] = [keysOf(pinned), keysOf(present)];
    const names = Object.keys({ ...one, ...other });
    return names.flatMap((name) => differencesOf(one[name], other[name], [...key, name]));
  }
  const [one, other] = [listOf(pinned), listOf(present)];
  if (one.length === other.length && one.some(isKeys))
    return one.flatMap((item, index) => differencesOf(item, other[index], [...key, index]));
  return [{ key: formatKey(key), pinned: shown(pinned), present: shown(present) }];
}

function shown(value: unknown): string {
  if (value === undefined) return "not set";
  const text = typeof value === "string" ? value : JSON.stringify(value).replaceAll('"', "").replace(/[,:]/g, "$& ");
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
