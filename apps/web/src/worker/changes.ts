// The form's changes, made as the command line's --set makes them.
import { catalogueOf, type Registry, withOverride } from "@sardop/scenario";
import { keysOf, withValue } from "../keys.js";
import type { Change, Keys } from "../protocol.js";

const PLACE = { source: "scenario" };

export function applyChanges(scenario: Keys, changes: readonly Change[], registry: Registry): Keys {
  return changes.reduce((keys, { key, value, earlier = [] }) => {
    const from = (start: Keys): Keys => withOverride(start, { key, value, place: PLACE }, registry);
    const changed = from(keys);
    if (earlier.length === 0 || complete(changed, key[0], registry)) return changed;
    const restored = earlier.map((section) => from(keysOf(withValue(keys, [key[0]], section))));
    return restored.find((each) => complete(each, key[0], registry)) ?? changed;
  }, scenario);
}

/** Whether a section has the keys that its model needs. */
function complete(scenario: Keys, section: string | number, registry: Registry): boolean {
  const block = keysOf(scenario[section]);
  const { schema } =
    catalogueOf(registry).models.find(({ kind, name }) => kind === section && name === block.model) ?? {};
  const has = ({ required = [] }: { required?: readonly string[] }): boolean => required.every((name) => name in block);
  return !schema || (has(schema) && (schema.oneOf?.some(has) ?? true));
}
