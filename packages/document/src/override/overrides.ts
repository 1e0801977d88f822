import { formatKey, InputError, type KeyPath, type OptionSchema, type Place, type Plugin } from "@sardop/core";
import { isKeys, type Keys, rivalsOf, spelledAs } from "@sardop/core/internal";
import { blaming, type Registry } from "@sardop/registry";
import { Draft } from "../draft.js";
import { parseValue } from "../parse/parse.js";
import { blockSchema } from "../schema/model-schema.js";
import { scenarioSchema } from "../schema/scenario-schema.js";

/** One value to set in a scenario. Null removes the key. */
export interface Override {
  readonly key: KeyPath;
  readonly value: unknown;
  readonly place: Place;
  /** Set where a later change that undoes this one is a slip, and is refused. */
  readonly firm?: boolean;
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
  const choices = groups.flat().filter(choosesModel);
  const forSameSection = (choice: Override): Override[] =>
    choices.filter(({ key }) => sectionKind(key) === sectionKind(choice.key));
  for (const group of groups) {
    for (const choice of group.filter((each) => choosesModel(each) && forSameSection(each).at(-1) === each)) {
      swapModel(draft, choice, forSameSection(choice).slice(0, -1), registry);
    }
    for (const [k, override] of group.entries()) {
      if (choosesModel(override)) continue;
      const earlier = group.slice(0, k).filter(({ firm }) => firm);
      const before = earlier.map(({ key }) => valueAt(draft.data, key));
      assign(draft, override, registry);
      const undone = earlier.find(({ key }, at) => valueAt(draft.data, key) !== before[at]);
      if (undone) {
        throw new InputError(`takes the place of ${formatKey(undone.key)}, which would then have no effect.`, {
          ...{ key: override.key, place: override.place },
          fix: "Give only one of the two.",
        });
      }
    }
  }
}

function valueAt(keys: unknown, key: KeyPath): unknown {
  return key.reduce((outer, part) => {
    if (typeof outer !== "object" || outer === null) return undefined;
    return Object.getOwnPropertyDescriptor(outer, spelledAs(String(part), Object.keys(outer)) ?? part)?.value;
  }, keys);
}

/** A scenario's keys after one change, made as `--set` makes it. Neither needs to be valid, so an editor can hold a slip. */
export function withOverride(keys: object, override: Override, registry: Registry): Record<string, unknown> {
  const draft = new Draft(structuredClone({ ...keys }), "scenario");
  applyOverrides(draft, [[override]], registry);
  return draft.data;
}

function sectionKind(key: KeyPath): OptionSchema["modelKind"] {
  const section = spelledAs(String(key[0]), Object.keys(scenarioSchema.properties));
  return section === undefined ? undefined : scenarioSchema.properties[section].modelKind;
}

function choosesModel({ key }: Override): boolean {
  return key.length === 2 && String(key[1]).toLowerCase() === "model" && sectionKind(key) !== undefined;
}

function swapModel(
  draft: Draft,
  { key, value, place }: Override,
  passedOver: readonly Override[],
  registry: Registry,
): void {
  const kind = sectionKind(key) ?? "orbit";
  const section = spelledAs(kind, Object.keys(draft.data)) ?? kind;
  const previous = isKeys(draft.data[section]) ? draft.data[section] : {};
  draft.mark([kind, "model"], place);
  const plugin = draft.within([kind, "model"], () => registry.find(kind, value));
  const { model, ...options } = Object.fromEntries(
    Object.entries(previous).map(([name, kept]) => [name.toLowerCase(), kept]),
  );

  const names = [model, ...passedOver.map((choice) => choice.value)].map(String);
  const earlier = registry.plugins.filter((each) => each.kind === kind && spelledAs(each.name, names));
  const knows = (owner: Plugin, name: string): boolean => !!spelledAs(name, Object.keys(blockSchema(owner).properties));
  // A key that no earlier model knew either is a slip, which validation must still see.
  const kept = Object.entries(options).filter(
    ([name]) => knows(plugin, name) || !earlier.some((owner) => knows(owner, name)),
  );
  const inherited = earlier.every((each) => each === plugin)
    ? {}
    : blaming(plugin, "failed in inherit", () => plugin.inherit?.(options));
  const block = Object.fromEntries(kept);
  for (const name of Object.keys(inherited ?? {})) removeKeys(block, rivalsOf(plugin.options, name, true));
  draft.data[section] = { model: plugin.name, ...block, ...inherited };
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
      if (last) parent.splice(part, 1, ...(value === null ? [] : [structuredClone(value)]));
      else parent = parent[part] ??= {};
      schema = schema?.items;
      continue;
    }
    if (!isKeys(parent))
      return refuse(depth, "has no keys inside it.", "Set it as a whole, like { from: 1, to: 2, count: 3 }.");
    if (schema?.modelKind) schema = modelSchema(schema, parent, registry);
    const known: string | undefined = spelledAs(part, Object.keys(schema?.properties ?? {}));
    const name = spelledAs(part, Object.keys(parent)) ?? part;
    if (schema && known && value !== null && value !== "false") removeKeys(parent, displacedBy(known, schema));
    schema = known === undefined ? undefined : schema?.properties?.[known];
    if (last && value === null && known) removeKeys(parent, [name]);
    else if (last) parent[name] = structuredClone(value);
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

/** A key that only qualifies some of a block's forms leaves the present form, without which the block would say nothing. */
function displacedBy(name: string, schema: OptionSchema): string[] {
  const forms = (schema.oneOf ?? []).flatMap(({ required }) => required);
  const barred = rivalsOf(schema, name, false);
  return rivalsOf(schema, name, true).filter(
    (rival) => forms.includes(name) || !forms.includes(rival) || barred.includes(rival),
  );
}

function modelSchema(
  { modelKind, usualModel }: OptionSchema,
  block: Keys,
  registry: Registry,
): OptionSchema | undefined {
  const named = block[spelledAs("model", Object.keys(block)) ?? "model"];
  const model = typeof named === "string" ? named : (usualModel ?? "");
  const plugin = registry.plugins.find(({ kind, name }) => kind === modelKind && spelledAs(model, [name]));
  return plugin && blockSchema(plugin);
}

function removeKeys(parent: Keys, names: readonly string[]): void {
  for (const name of Object.keys(parent)) if (spelledAs(name, names)) Reflect.deleteProperty(parent, name);
}
