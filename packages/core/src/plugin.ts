import type { Epoch, OrbitData } from "./mission-data.js";
import type { AttitudeLaw, EarthModel, EarthRotation, Force, OrbitModel } from "./models.js";

/** What each kind of plugin makes. */
export interface Models {
  readonly orbit: OrbitModel;
  readonly force: Force;
  readonly earth: EarthModel;
  readonly attitude: AttitudeLaw;
}

export type ModelKind = keyof Models;

/** JSON Schema (draft 7) as plain data. The keywords that sardop itself reads are listed; others are validated too. */
export interface OptionSchema {
  readonly type?: string | readonly string[];
  /** Shown by `sardop models`, and in errors as the hint to a valid value. */
  readonly description?: string;
  readonly default?: unknown;
  readonly enum?: readonly unknown[];
  /** "file" marks a mission file's path. It is resolved, read and hashed before any model is made. */
  readonly format?: "file";
  /** Marks a nested model, such as a force: `{ model: name, …its options }`. `create` gets the model that it makes. */
  readonly modelKind?: ModelKind;
  readonly items?: OptionSchema;
  readonly properties?: Readonly<Record<string, OptionSchema>>;
  readonly required?: readonly string[];
  /** Keys that stand for one another. Setting one of them from the command line removes the others. */
  readonly oneOf?: readonly { readonly required: readonly string[] }[];
  readonly [keyword: string]: unknown;
}

/** A model's keys in a scenario. Any key that is not listed is an error. */
export interface OptionsSchema extends OptionSchema {
  readonly properties: Readonly<Record<string, OptionSchema>>;
}

export interface PluginContext {
  /** The date of t = 0. Undefined in an undated scenario. */
  readonly epoch: Epoch | undefined;
  readonly rotation: EarthRotation;
  /**
   * The state vectors of a file that a `format: "file"` option names, with times counted from `epoch`.
   * `source` is the file's name for messages.
   */
  loadOrbit(file: string): OrbitData & { readonly source: string };
  /** A time as messages should show it: a UTC timestamp, or seconds in an undated scenario. */
  describeTime(t: number): string;
  /** Tells the user something that qualifies the result. */
  note(message: string): void;
}

export interface Plugin<Kind extends ModelKind = ModelKind, Options = unknown> {
  readonly kind: Kind;
  /** What a scenario writes after `model:`. */
  readonly name: string;
  readonly description: string;
  /** Recorded in JSON results. The built-in models carry the program's version. */
  readonly version?: string;
  readonly options: OptionsSchema;
  /** When this model is swapped in, it keeps the keys that it knows. This may translate others of the old model's. */
  inherit?(previous: Readonly<Record<string, unknown>>): Record<string, unknown>;
  /** Gets validated options, with defaults filled in. An `InputError` with a `key` is traced to the user's line. */
  create(options: Options, context: PluginContext): Models[Kind];
}

/** Ties the type of `create`'s result to `kind`. */
export function definePlugin<Kind extends ModelKind, Options>(plugin: Plugin<Kind, Options>): Plugin<Kind, Options> {
  return plugin;
}
