import { InputError, type ModelKind } from "@sardop/core";
import { isKeys, type Keys, list } from "@sardop/core/internal";

/** What every plugin has, whatever its kind. */
export interface Entry {
  readonly kind: string;
  readonly name: string;
  readonly description: string;
  readonly version?: string;
}

/** A kind of plugin, such as a reader or a study. The package that owns its contract declares it. */
export interface PluginKind<Member extends Entry = Entry> {
  readonly name: Member["kind"];
  /** What a candidate lacks beside a name and a description, such as "a read function". Each ends "Give it …". */
  lacks(candidate: Readonly<Record<string, unknown>>): readonly string[];
}

export const MODEL_KINDS: readonly ModelKind[] = ["orbit", "force", "earth", "attitude", "effect", "terrain"];

export function isModelKind(kind: unknown): kind is ModelKind {
  return MODEL_KINDS.includes(kind as ModelKind);
}

function modelLacks({ options, create }: Keys): string[] {
  return [
    isKeys(options) && isKeys(options.properties) ? "" : "options ({ properties: {} } if it has none)",
    typeof create === "function" ? "" : "a create function",
  ];
}

export function requireComplete(candidate: unknown, kinds: readonly PluginKind[]): asserts candidate is Entry {
  const given = isKeys(candidate) ? candidate : {};
  const { kind, name, description } = given;
  const other = kinds.find((each) => each.name === kind);
  const lack = [
    typeof name === "string" && name !== "" ? "" : "a name",
    (other ?? isModelKind(kind)) ? "" : `a kind (${list([...MODEL_KINDS, ...kinds.map((each) => each.name)])})`,
    typeof description === "string" ? "" : "a description",
    ...(other ? other.lacks(given) : modelLacks(given)),
  ].filter(Boolean);
  if (lack.length === 0) return;
  throw new InputError(`The plugin${typeof name === "string" ? ` ${name}` : ""} is incomplete.`, {
    fix: `Give it ${list(lack, "and")}.`,
  });
}
