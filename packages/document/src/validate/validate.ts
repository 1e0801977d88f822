// Holds a draft to the scenario's schema and its models' own, and stops at the first fault.
import type { KeyPath, ModelKind, OptionSchema } from "@sardop/core";
import {
  DECIMAL,
  frameNamed,
  isKeys,
  type Keys,
  list,
  memoised,
  rivalsOf,
  show,
  spelledAs,
  suggest,
} from "@sardop/core/internal";
import { blaming, type Registry } from "@sardop/registry";
import { Ajv, type ErrorObject } from "ajv";
import type { Draft } from "../draft.js";
import { blockSchema } from "../schema/model-schema.js";
import { scenarioSchema } from "../schema/scenario-schema.js";
import { type ModelBlock, type Scenario, SCENARIO_VERSION } from "../schema/scenario.js";
import { explain } from "./explain.js";
import { refuseOverlap } from "./overlap.js";

const BOOLEANS = /* @__PURE__ */ new Map([
  ["true", true],
  ["yes", true],
  ["false", false],
  ["no", false],
]);

const ajv = /* @__PURE__ */ new Ajv({
  strict: false,
  strictNumbers: true,
  verbose: true,
  validateSchema: false,
  validateFormats: false,
  meta: false,
  // Each validator runs once, so tidying its code costs more than it saves.
  code: { optimize: false },
});

/** The first rule of a schema that a value breaks. */
export interface SchemaFault {
  readonly keyword: string;
  /** The part of the value that breaks it, and the way there. */
  readonly value: unknown;
  readonly key: KeyPath;
  readonly problem: string;
  readonly fix: string;
}

export function schemaFault(schema: OptionSchema, value: unknown): SchemaFault | undefined {
  const check = ajv.compile(schema as object);
  if (check(value)) return undefined;
  const error = check.errors?.at(-1) as ErrorObject;
  return { ...explain(error), keyword: error.keyword, value: error.data };
}

const validatorFor = /* @__PURE__ */ memoised(64, (schema: string) => {
  const parsed = JSON.parse(schema) as object;
  const check = ajv.compile(parsed);
  ajv.removeSchema(parsed);
  return check;
});

/** The schema without what concerns only keys that the value lacks. Compiling those would take a tenth of a short run. */
function schemaOfGiven({ properties, items, ...schema }: OptionSchema, value: unknown): OptionSchema {
  if (Array.isArray(value)) return { ...schema, items };
  if (!properties || !isKeys(value)) return schema;
  const given = Object.entries(properties).filter(([name]) => Object.hasOwn(value, name));
  return {
    ...schema,
    properties: Object.fromEntries(given.map(([name, inner]) => [name, schemaOfGiven(inner, value[name])])),
  };
}

/** The scenario with its defaults filled in, and with the schema's own spelling of every key and name. */
export function validate(draft: Draft, registry: Registry): Scenario {
  const { version } = draft.data;
  // A later version's new keys would otherwise be blamed first.
  if (typeof version !== "object" && Number(version) > SCENARIO_VERSION) {
    draft.refuse(
      ["version"],
      `is ${show(version)}, and this sardop reads up to ${SCENARIO_VERSION}.`,
      "Upgrade sardop.",
    );
  }

  const checked = (value: unknown, schema: OptionSchema, key: KeyPath): unknown => {
    const tidied = tidy(value, schema, key);
    if (schema === scenarioSchema && validatorFor(JSON.stringify(schemaOfGiven(schema, tidied)))(tidied)) return tidied;
    const fault = schemaFault(schema, tidied);
    return fault ? draft.refuse([...key, ...fault.key], fault.problem, fault.fix) : tidied;
  };

  const model = (block: unknown, kind: ModelKind, key: KeyPath): unknown => {
    if (!isKeys(block)) {
      const name = typeof block === "string" ? block : registry.plugins.find((each) => each.kind === kind)?.name;
      const isPath = typeof block === "string" && block.includes(".") && kind === "terrain";
      const fix = `Write { ${isPath ? "file" : "model"}: ${name} }.`;
      return draft.refuse(key, `is ${show(block)}, where a model and its options belong.`, fix);
    }
    const name = block[spelledAs("model", Object.keys(block)) ?? "model"];
    const { usualModel, default: fallback = usualModel && { model: usualModel } } =
      key.length === 1 ? scenarioSchema.properties[key[0]] : {};
    if (name === undefined && isKeys(fallback)) return model({ ...fallback, ...block }, kind, key);
    const plugin = draft.within([...key, "model"], () => registry.find(kind, name));
    blaming(plugin, "has an options schema that is not valid", () => ajv.compile(blockSchema(plugin) as object));
    return checked(block, blockSchema(plugin), key);
  };

  const tidy = (value: unknown, schema: OptionSchema, key: KeyPath): unknown => {
    const { items, modelKind, properties } = schema;
    if (modelKind) return model(value, modelKind, key);
    if (Array.isArray(value)) {
      const tidied = items ? value.map((item, index) => tidy(item, items, [...key, index])) : value;
      if (items?.modelKind) refuseOverlap(tidied as ModelBlock[], items.modelKind, key, draft, registry);
      return tidied;
    }
    if (isKeys(value)) return properties ? tidyKeys(value, schema, key) : value;
    return typeof value === "string" ? fromText(value, schema) : value;
  };

  const tidyKeys = (given: Keys, schema: OptionSchema, key: KeyPath): Keys => {
    const properties = schema.properties ?? {};
    const known = Object.keys(properties);
    const values = new Map<string, unknown>();
    for (const [written, value] of Object.entries(given)) {
      const name = spelledAs(written, known);
      if (name === undefined) {
        const owner = "model" in properties ? list(properties.model.enum ?? []) : undefined;
        const fix = /^\d+$/.test(written)
          ? "Write decimals with a point."
          : suggest(
              written,
              known.filter((each) => each !== "model"),
            );
        return draft.refuse(
          [...key, written],
          owner ? `is not a key of the model ${owner}.` : "is not a known key.",
          fix,
        );
      }
      if (values.has(name)) draft.refuse([...key, written], "is given twice.", "Remove one of them.");
      values.set(name, tidy(value, properties[name], [...key, name]));
    }
    const inUse = [...values.keys()].filter((name) => values.get(name) !== false);
    for (const [index, name] of inUse.entries()) {
      const rival = rivalsOf(schema, name, false).find((other) => inUse.slice(0, index).includes(other));
      if (rival) draft.refuse([...key, name], `cannot stand beside ${rival}.`, "Remove one of them.");
    }
    const forms = schema.oneOf?.flatMap((form) => form.required);
    if (forms && !forms.some((name) => values.has(name))) {
      draft.refuse(key, `needs ${list(forms)}.`, "Add one to the scenario, or give it with --set.");
    }
    return Object.fromEntries(
      known.flatMap((name) => {
        const fallback = properties[name].default;
        if (values.has(name)) return [[name, values.get(name)]];
        const excluded = rivalsOf(schema, name, false).some((rival) => values.has(rival));
        return fallback === undefined || excluded
          ? []
          : [[name, tidy(structuredClone(fallback), properties[name], [...key, name])]];
      }),
    );
  };

  return checked(draft.data, scenarioSchema, []) as Scenario;
}

/** Flags give text, and people quote numbers and capitalise names. */
function fromText(text: string, schema: OptionSchema): unknown {
  const types = [schema.type ?? []].flat();
  const word = text.trim().replace("−", "-");
  // A frame may be spelled as in any file.
  const spelled = (name: string): unknown => schema.enum?.find((choice) => spelledAs(name, [String(choice)]));
  if (schema.enum) return spelled(word) ?? spelled(frameNamed(word) ?? word) ?? text;
  if (types.includes("string")) return text;
  if (DECIMAL.test(word)) return Number(word);
  return types.includes("boolean") ? (BOOLEANS.get(word.toLowerCase()) ?? text) : text;
}
