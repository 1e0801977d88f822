import { InputError } from "@sardop/core";
import type { Override } from "./input/overrides.js";
import type { Mission } from "./mission.js";
import { openMission, type OpenOptions } from "./open.js";

/**
 * A source, and the same source with further changes that have the last word. The second keeps the first's times,
 * and its date unless a change sets another.
 */
export async function openPair(
  source: string | object,
  changes: readonly Override[],
  options: OpenOptions = {},
): Promise<[Mission, Mission]> {
  const retimed = changes.find(({ key }) => String(key[0]).toLowerCase() === "time");
  if (retimed) {
    throw new InputError("cannot differ, because both configurations are taken at the same times.", {
      key: retimed.key,
      place: retimed.place,
      fix: "Set it for both with --set.",
    });
  }
  const first = await openMission(source, options);
  const { epoch, time } = first.scenario;
  const shared = Object.entries({ time, ...(epoch && { epoch }) }).map(([name, value]) => ({
    key: [name],
    value,
    place: { source: "the first configuration" },
  }));
  return [first, await openMission(source, { ...options, overrides: [...(options.overrides ?? []), shared, changes] })];
}
