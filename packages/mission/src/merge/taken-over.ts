// What a variant takes over from the mission that it varies.
import { InputError, type KeyPath } from "@sardop/core";
import type { Design, Override } from "@sardop/document";
import type { Mission } from "../mission.js";

const place = { source: "the first configuration" };

export function takenOver(
  { scenario: { time, epoch }, designs = [] }: Pick<Mission, "scenario" | "designs">,
  changes: readonly Override[],
): Override[] {
  const retimed = changes.find(({ key }) => overlap(key, ["time"]));
  if (retimed) {
    throw new InputError("cannot differ, because both configurations are taken at the same times.", {
      key: retimed.key,
      place: retimed.place,
      fix: "Set it for both with --set.",
    });
  }
  const isAskedAnew = ({ key, asked }: Design): boolean =>
    Object.keys(asked).some((name) => changes.some((change) => overlap(change.key, [...key, name])));
  return [
    ...Object.entries({ time, ...(epoch && { epoch }) }).map(([name, value]) => ({ key: [name], value, place })),
    ...designs.filter((design) => !isAskedAnew(design)).flatMap(asDesigned),
  ];
}

/** A variant flies the elements that were designed. Designing them anew would hide what its forces do. */
function asDesigned({ key, asked, found }: Design): Override[] {
  const values = [...Object.keys(asked).map((name) => [name, null] as const), ...Object.entries(found)];
  return values.map(([name, value]) => ({ key: [...key, name], value, place }));
}

/** Whether one key is the other, or lies within it. */
function overlap(a: KeyPath, b: KeyPath): boolean {
  return a.slice(0, b.length).every((part, depth) => String(part).toLowerCase() === String(b[depth]).toLowerCase());
}
