import type { ModelKind, OptionSchema } from "@sardop/core";
import { isKeys, rivalsOf } from "@sardop/core/internal";
import type { Registry } from "@sardop/registry";
import { blockSchema } from "../schema/model-schema.js";
import { scenarioSchema } from "../schema/scenario-schema.js";

const OWN_KEYWORDS = ["holds", "implies", "modelKind", "rivals", "usual", "usualModel"];

/**
 * A standard JSON Schema (draft 7) of scenarios with this registry's models.
 * It is stricter than sardop, which also forgives letter case and numbers in quotes.
 */
export function jsonSchemaOf({ plugins }: Registry): Record<string, unknown> {
  const standard = (schema: OptionSchema): Record<string, unknown> => {
    const { modelKind, properties, items, format } = schema;
    const kept = Object.entries(schema).filter(
      ([name]) => !OWN_KEYWORDS.includes(name) && !(name === "format" && format === "file"),
    );
    const exclusions = Object.keys(properties ?? {}).flatMap((name) =>
      rivalsOf({ rivals: schema.rivals }, name, false)
        .filter((rival) => rival > name)
        .map((rival) => ({
          not: { type: "object", required: [name, rival], properties: { [name]: SET, [rival]: SET } },
        })),
    );
    return {
      ...Object.fromEntries(kept),
      ...(properties && {
        properties: Object.fromEntries(Object.entries(properties).map(([name, inner]) => [name, standard(inner)])),
        additionalProperties: false,
      }),
      ...(items && { items: standard(items) }),
      ...(exclusions.length > 0 && { allOf: [schema.allOf ?? [], exclusions].flat() }),
      ...(modelKind && choice(modelKind, isKeys(schema.default) ? schema.default.model : schema.usualModel)),
    };
  };

  /** A block's keys depend on its `model`, which may be left out where there is a usual one. */
  const choice = (kind: ModelKind, usual: unknown): object => {
    const own = plugins.filter((plugin) => plugin.kind === kind);
    return {
      type: "object",
      required: usual === undefined ? ["model"] : [],
      properties: { model: { anyOf: own.map(({ name, description }) => ({ const: name, description })) } },
      allOf: own.map(({ name }) => ({
        if: { properties: { model: { const: name } }, required: name === usual ? [] : ["model"] },
        then: {
          $ref: `#/definitions/${encodeURIComponent(`${kind}.${name}`.replaceAll("~", "~0").replaceAll("/", "~1"))}`,
        },
      })),
    };
  };

  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A sardop scenario",
    ...standard({ ...scenarioSchema, properties: { $schema: { type: "string" }, ...scenarioSchema.properties } }),
    definitions: Object.fromEntries(
      plugins.map((plugin) => [`${plugin.kind}.${plugin.name}`, standard(blockSchema(plugin))]),
    ),
  };
}

/** A key that is false excludes nothing. */
const SET = { not: { const: false } };
