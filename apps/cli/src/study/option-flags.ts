// A flag for each option of a schema.
import { InputError, type OptionSchema, type OptionsSchema } from "@sardop/core";
import { DECIMAL, type Keys, list, spelledAs } from "@sardop/core/internal";
import { flagOf } from "@sardop/studies";
import { headingOf } from "@sardop/table";
import { type Command, Option } from "commander";

/** Adds the flags. The function that it gives reads those that were given, by the options' names. */
export function addOptionFlags(command: Command, { properties, required = [] }: OptionsSchema): () => Keys {
  const given: Keys = {};
  const add = (option: Option, take: (text: string) => void): void => {
    if (option.long === "--help" || command.options.some(({ long }) => long === option.long)) {
      throw new InputError(`The study ${command.name()} has an option that would be ${option.long}, which is taken.`, {
        fix: "Rename the option.",
      });
    }
    // Commander's own record of it is not used, so it must not land among the other flags' values.
    option.attributeName = () => `study ${option.name()}`;
    command.addOption(option).on(`option:${option.name()}`, take);
  };
  for (const [name, schema] of Object.entries(properties)) {
    const [flag, help] = [flagOf(name), helpOf(schema, required.includes(name))];
    if (schema.type === "boolean") {
      add(new Option(flag, help), () => (given[name] = true));
      add(
        new Option(flagOf(`no_${name}`), "switch that off").hideHelp(schema.default !== true),
        () => (given[name] = false),
      );
    } else {
      add(new Option(`${flag} <${placeholderOf(name, schema)}>`, help), (text) => {
        const earlier = (given[name] ?? []) as unknown[];
        given[name] = isRepeatable(schema) ? [...earlier, text] : valueOf(text, schema, flag);
      });
    }
  }
  return () => given;
}

const isNumeric = ({ type = [] }: OptionSchema): boolean =>
  [type].flat().some((each) => each === "number" || each === "integer");

/** Texts may hold commas, so each comes with a flag of its own. */
const isRepeatable = ({ variant, items }: OptionSchema): boolean =>
  variant === true || (items?.type === "string" && !items.enum);

function valueOf(text: string, schema: OptionSchema, flag: string): unknown {
  const { items, enum: choices } = schema;
  if (items) return text.split(",").map((part) => valueOf(part, items, flag));
  if (choices) return choices.find((choice) => spelledAs(text, [String(choice)])) ?? text;
  if (!isNumeric(schema)) return text;
  if (DECIMAL.test(text.trim())) return Number(text);
  if ([schema.type].flat().includes("string")) return text;
  throw new InputError(`${JSON.stringify(text)} is not a number.`, {
    place: { source: flag },
    fix: "Write it like 12.5, without a unit.",
  });
}

function placeholderOf(name: string, schema: OptionSchema): string {
  const { variant, items } = schema;
  if (variant) return "key.path=value";
  if (typeof schema.placeholder === "string") return schema.placeholder;
  if (items) return placeholderOf(name, items) + (isRepeatable(schema) ? "" : ",…");
  if (schema.enum) return "choice";
  return isNumeric(schema) ? headingOf(name).unit || "n" : "text";
}

/** In the manner of the other flags' help: it starts in lower case, and ends with no full stop. */
function helpOf(schema: OptionSchema, required: boolean): string {
  const { description = "", default: fallback } = schema;
  const choices = schema.enum ?? schema.items?.enum;
  const facts = [
    choices ? list(choices) : "",
    fallback === undefined ? (required ? "required" : "") : `default: ${[fallback].flat().map(String).join(",")}`,
    isRepeatable(schema) ? "repeatable" : "",
  ].filter(Boolean);
  const text = description.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()).replace(/\.$/, "");
  return [text, facts.length > 0 ? `(${facts.join("; ")})` : ""].filter(Boolean).join(" ");
}
