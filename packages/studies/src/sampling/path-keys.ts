import type { KeyPath } from "@sardop/core";
import type { Mission } from "@sardop/mission";

/** The keys by which the two-way path departs from twice the slant range. */
export type PathKey = "timing" | "receiver" | "effects";

/** For work that cannot follow these keys, so that it does not pass for having done so. `who` is its name in the error. */
export function refusePath(
  mission: Mission,
  who: string,
  keys: readonly PathKey[] = ["timing", "receiver", "effects"],
): void {
  const { timing = "stop-and-go", receiver, effects = [] } = mission;
  const given: Record<PathKey, [inUse: boolean, key: KeyPath, needs: string, undo: string]> = {
    timing: [timing !== "stop-and-go", ["radar", "timing"], "stop-and-go timing", "radar.timing=stop-and-go"],
    receiver: [!!receiver, ["receiver"], "a radar that receives its own echoes", "receiver=null"],
    effects: [effects.length > 0, ["effects"], "a vacuum and a ground at rest", "effects=null"],
  };
  for (const [inUse, key, needs, undo] of keys.map((name) => given[name])) {
    if (inUse) mission.refuse(key, `cannot be used with ${who}, which assumes ${needs}.`, `Add --set ${undo}.`);
  }
}
