// Reads and writes nested keys that may have any shape, since they come from links and half-typed forms.
import type { KeyPath } from "@sardop/core";
import type { Keys } from "./protocol.js";

export function isKeys(value: unknown): value is Keys {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const keysOf = (value: unknown): Keys => (isKeys(value) ? value : {});

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export function valueAt(root: unknown, key: KeyPath): unknown {
  return key.reduce<unknown>(
    (inner, part) => (typeof part === "number" ? listOf(inner)[part] : keysOf(inner)[part]),
    root,
  );
}

/** A copy with one value set, or with null removed. */
export function withValue(root: unknown, key: KeyPath, value: unknown): unknown {
  if (key.length === 0) return value;
  const [part, ...rest] = key;
  const inner = withValue(valueAt(root, [part]), rest, value);
  if (typeof part === "number") return listOf(root).toSpliced(part, 1, ...(inner === null ? [] : [inner]));
  return Object.fromEntries(Object.entries({ ...keysOf(root), [part]: inner }).filter(([, each]) => each !== null));
}

export function startsWith(key: KeyPath, start: KeyPath): boolean {
  return start.every((part, index) => key[index] === part);
}

export function sameKey(one: KeyPath, other: KeyPath): boolean {
  return one.length === other.length && startsWith(one, other);
}
