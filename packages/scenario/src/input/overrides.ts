import { formatKey, InputError, type KeyPath, type OptionSchema, type Place } from "@sardop/core";
import { blockSchema, type Registry } from "../registry.js";
import { scenarioSchema } from "../schema.js";
import { parseValue } from "./document.js";
import { type Draft, isKeys, type Keys } from "./draft.js";
import { rivalsOf } from "./rivals.js";
import { spelledAs } from "./suggest.js";

/** One value to set in a scenario. Null removes the key. */
export interface Override {
  readonly key: KeyPath;
  readonly value: unknown;
  readonly place: Place;
}

const ASSIGNMENT = /^\s*([a-z][\w-]*(?:\.[a-z\d][\w-]*|\[\d+\])*)\s*=(.*)$/is;

/** Reads `key.path=value`. `source` names the flag in errors. */
export function parseOverride(text: string, source: string): Override {
  const place = { source };
  const [, path, value] = ASSIGNMENT.exec(text) ?? [];
  if (!path) {
    throw new InputError(`${JSON.stringify(text)} is not of the form key.path=value.`, {
      place,
      fix: "Write it like orbit.inclination_deg=55.",
    });
  }
  const key = path.split(/[.[\]]+/).filter(Boolean);
  return { key: key.map((part) => (/^\d+$/.test(part) ? Number(part) : part)), value: parseValue(value, place), place };
}

/**
 * Applies groups of overrides in turn. A model is swapped once, straight to its last choice, before the group that
 * makes that choice. So what came earlier is kept where the final model knows it, and nothing later is dropped unsaid.
 */
export function applyOverrides(draft: Draft, groups: readonly (readonly Override[])[], registry: Registry): void {
  const lastChoices = new Map(
    groups
      .flat()
      .filter(choosesModel)
      .map((choice) => [formatKey(choice.key).toLowerCase(), choice]),
  );
  for (const group of groups) {
    for (const choice of lastChoices.values()) if (group.includes(choice)) swapModel(draft, choice, registry);
    for (const override of group) {
      if (!choosesModel(override)) assign(draft, override, registry);
      else if ([...lastChoices.values()].includes(override)) swapModel(draft, override, registry);
    }
  }
}

function sectionKind(key: KeyPath): OptionSchema["modelKind"] {
  const section = spelledAs(String(key[0]), Object.keys(scenarioSchema.properties));
  return section === undefined ? undefined : scenarioSchema.properties[section].modelKind;
}

function choosesModel({ key }: Override): boolean {
  return key.length === 2 && String(key[1]).toLowerCase() === "model" && sectionKind(key) !== undefined;
}

function swapModel(draft: Draft, { key, value, place }: Override, registry: Registry): void {
  const kind = sectionKind(key) ?? "orbit";
  const section = spelledAs(kind, Object.keys(draft.data)) ?? kind;
  const previous = isKeys(draft.data[section]) ? draft.data[section] : {};
  draft.mark([kind, "model"], place);
  const plugin = draft.within([kind, "model"], () => registry.find(kind, value));
  const { model, ...options } = Object.fromEntries(
    Object.entries(previous).map(([name, kept]) => [name.toLowerCase(), kept]),
  );
  if (typeof model === "string" && spelledAs(model, [plugin.name])) return;

  // A key that the old model did not know either is a slip, which validation must still see.
  const old = registry.plugins.find((each) => each.kind === kind && spelledAs(String(model), [each.name]));
  const knows = (schema: OptionSchema, name: string): boolean =>
    !!spelledAs(name, Object.keys(schema.properties ?? {}));
  const kept = Object.entries(options).filter(
    ([name]) => knows(blockSchema(plugin), name) || (old && !knows(blockSchema(old), name)),
  );
  draft.data[section] = { model: plugin.name, ...plugin.inherit?.(options), ...Object.fromEntries(kept) };
}

function assign(draft: Draft, { key, value, place }: Override, registry: Registry): void {
  const refuse = (depth: number, problem: string, fix: string): never => {
    throw new InputError(problem, { key: key.slice(0, depth), place, fix });
  };
  let parent: unknown = draft.data;
  let schema: OptionSchema | undefined = scenarioSchema;
  for (const [depth, part] of key.entries()) {
    const last = depth === key.length - 1;
    if (typeof part === "number") {
      if (!Array.isArray(parent) || part > parent.length) {
        return refuse(depth, `has no item ${part}.`, "Items count from 0; or set the whole list, like [1, 2].");
      }
      if (last) parent.splice(part, 1, ...(value === null ? [] : [value]));
      else parent = parent[part] ??= {};
      schema = schema?.items;
      continue;
    }
    if (!isKeys(parent))
      return refuse(depth, "has no keys inside it.", "Set it as a whole, like { from: 1, to: 2, count: 3 }.");
    if (schema?.modelKind) schema = modelSchema(schema, parent, registry);
    const known: string | undefined = spelledAs(part, Object.keys(schema?.properties ?? {}));
    const name = spelledAs(part, Object.keys(parent)) ?? part;
    if (schema && known && value !== null && value !== "false") removeKeys(parent, rivalsOf(schema, known, true));
    schema = known === undefined ? undefined : schema?.properties?.[known];
    if (last && value === null && known) removeKeys(parent, [name]);
    else if (last) parent[name] = value;
    else {
      // A single value gives way to `from`, `to` and `count`, set one by one.
      const replaced = typeof key[depth + 1] === "string" && schema?.properties && !isKeys(parent[name]);
      if (!Object.hasOwn(parent, name) || replaced) {
        parent[name] = typeof key[depth + 1] === "number" ? [] : structuredClone(schema?.default ?? {});
        draft.remark(key.slice(0, depth + 1), place);
      }
      parent = parent[name];
    }
  }
  draft.remark(key, place);
}

function modelSchema({ modelKind }: OptionSchema, block: Keys, registry: Registry): OptionSchema | undefined {
  const model = String(block[spelledAs("model", Object.keys(block)) ?? "model"]);
  const plugin = registry.plugins.find(({ kind, name }) => kind === modelKind && spelledAs(model, [name]));
  return plugin && blockSchema(plugin);
}

function removeKeys(parent: Keys, names: readonly string[]): void {
  for (const name of Object.keys(parent)) if (spelledAs(name, names)) Reflect.deleteProperty(parent, name);
}
