import type { Effect } from "./effect.js";
import type { GravityField } from "./gravity-field.js";
import type {
  AttitudeChoices,
  AttitudeData,
  CelestialFrame,
  ElementSet,
  Epoch,
  FileChoices,
  Segment,
} from "./mission-data.js";
import type {
  AttitudeLaw,
  EarthModel,
  EarthRotation,
  Force,
  Frame,
  Interval,
  LookSide,
  Motion,
  OrbitModel,
} from "./models.js";
import type { HeightGrid, Terrain } from "./terrain.js";

/** What each kind of plugin makes. */
export interface Models {
  readonly orbit: OrbitModel;
  readonly force: Force;
  readonly earth: EarthModel;
  readonly attitude: AttitudeLaw;
  readonly effect: Effect;
  readonly terrain: Terrain;
}

export type ModelKind = keyof Models;

/** JSON Schema (draft 7) as plain data. The keywords that sardop itself reads are listed; others are validated too. */
export interface OptionSchema {
  readonly type?: string | readonly string[];
  /** A form's label. Default: the key, without its unit. */
  readonly title?: string;
  /** The values that a slider spans, where the bounds are too wide or too narrow a guide. It limits nothing. */
  readonly usual?: readonly [least: number, most: number];
  /** Shown by `sardop models`, and in errors as the hint to a valid value. */
  readonly description?: string;
  readonly default?: unknown;
  readonly enum?: readonly unknown[];
  /** "file" marks a mission file's path. It is resolved, read and hashed before any model is made. */
  readonly format?: "file";
  /**
   * What such a file may hold: "state vectors", "element sets", "initial state", "product", "attitude", "Earth orientation", "terrain" or "geoid". It picks
   * among a folder's files, and an orbit file that is given without a model goes to the first model that declares it.
   */
  readonly holds?: readonly string[];
  /** Keys that the model is given, unless the user sets them, when it is chosen because it takes such a file. */
  readonly implies?: Readonly<Record<string, unknown>>;
  /** Marks a nested model, such as a force: `{ model: name, …its options }`. `create` gets the model that it makes. */
  readonly modelKind?: ModelKind;
  /** Beside `modelKind`: the model that a block means if it names none. */
  readonly usualModel?: string;
  readonly items?: OptionSchema;
  readonly properties?: Readonly<Record<string, OptionSchema>>;
  readonly required?: readonly string[];
  /** Keys that stand for one another. Setting one of them from the command line removes the others. */
  readonly oneOf?: readonly { readonly required: readonly string[] }[];
  /** Keys that exclude one another, where none of them is required. They too replace one another on the command line. */
  readonly rivals?: readonly {
    readonly these: readonly string[];
    readonly those: readonly string[];
    /** A file may have both, and the code that reads them deals with it. */
    readonly harmless?: boolean;
  }[];
  readonly [keyword: string]: unknown;
}

/** A model's keys in a scenario. Any key that is not listed is an error. */
export interface OptionsSchema extends OptionSchema {
  readonly properties: Readonly<Record<string, OptionSchema>>;
}

/** A mission file among a model's options. */
export interface FileOptions extends FileChoices {
  readonly file: string;
}

/** The schemas of `FileOptions`. */
export const FILE_KEYS = {
  file: { type: "string", format: "file", description: "Relative to the scenario." },
  satellite: { type: ["string", "integer"], description: "Its name or number, where the file holds several." },
  length_unit: { enum: ["m", "km"], description: "For a CSV file whose header names none." },
  date_order: { enum: ["day-first", "month-first"], description: "For a CSV file with dates like 01/02/2024." },
} as const satisfies Record<keyof FileOptions, OptionSchema>;

/** The schemas of `AttitudeChoices`. */
export const ATTITUDE_KEYS = {
  body_axes: {
    type: "array",
    items: { enum: ["forward", "backward", "left", "right", "up", "down"] },
    minItems: 3,
    maxItems: 3,
    description: "Where X, Y and Z of an AEM's or a CSV file's body point. Default: [forward, right, down].",
  },
  reference_frame: {
    type: "string",
    description: "From which a CSV file's quaternions count, such as EME2000, earth-fixed or LVLH.",
  },
  scalar: { enum: ["first", "last"], description: "For a CSV file whose quaternion has numbered columns." },
  turns: {
    enum: ["frame-into-body", "body-into-frame"],
    description: "Whose axes a CSV file's quaternions turn into whose.",
  },
} as const satisfies Record<keyof AttitudeChoices, OptionSchema>;

/** What a file holds, with its times counted from the scenario's epoch. A part that it lacks is undefined. */
export interface LoadedFile {
  /** The file's name, for messages. */
  readonly source: string;
  /** Brought into one of the scenario's two frames. */
  orbit(): { readonly frame: Frame; readonly segments: readonly Segment[] } | undefined;
  /** Any axes are Earth-fixed. */
  attitude(): AttitudeData["samples"] | undefined;
  readonly elementSet: ElementSet | undefined;
  /** The burns that a file of one state announces. */
  readonly manoeuvres?: readonly Interval[];
  readonly gravityField?: GravityField;
  /** One for each file of a terrain or a geoid, in the order in which they were named. */
  readonly heightGrids?: readonly HeightGrid[];
}

export interface PluginContext {
  /** The date of t = 0. Undefined in an undated scenario. */
  readonly epoch: Epoch | undefined;
  /** Between the Earth and the scenario's inertial frame, which is `orbit.frame` as it stands at t = 0. */
  readonly rotation: EarthRotation;
  /** The side to which the radar looks. Undefined in a scenario that has no radar. */
  readonly look?: LookSide;
  /** The scenario's Earth model, for an attitude law that aims at a place. */
  readonly earth?: EarthModel;
  /** Likewise its terrain, if it has one. */
  readonly terrain?: Terrain;
  /** Into the scenario's inertial frame. It throws an `InputError` in an undated scenario. */
  toInertial(t: number, motion: Motion, from: CelestialFrame): Motion;
  /** The file that a `format: "file"` option names, or without one the scenario's product. An orbit's several files come joined. */
  load(options: Partial<FileOptions>): LoadedFile;
  /** A time as messages should show it: a UTC timestamp, or seconds in an undated scenario. */
  readonly describeTime: (t: number) => string;
  /** Tells the user something that qualifies the result. */
  readonly note: (message: string) => void;
}

export interface Plugin<Kind extends ModelKind = ModelKind, Options = unknown> {
  readonly kind: Kind;
  /** What a scenario writes after `model:`. */
  readonly name: string;
  readonly description: string;
  /** Recorded in JSON results. The built-in models carry the program's version. */
  readonly version?: string;
  readonly options: OptionsSchema;
  /** The models whose effect is part of this one's. A list that has it beside one of them is refused. */
  readonly includes?: readonly string[];
  /** When this model is swapped in, it keeps the keys that it knows. This may translate others of the old model's. */
  inherit?(previous: Readonly<Record<string, unknown>>): Record<string, unknown>;
  /** Whatever must be waited for, such as a table that loads on demand. Its result is `create`'s third argument. */
  load?(options: Options): Promise<unknown>;
  /**
   * Finds keys from those that ask for them, as an altitude from a repeat cycle. They replace their rivals in the schema,
   * both for `create` and in the scenario that a result records.
   */
  design?(options: Options, context: PluginContext, loaded?: unknown): Readonly<Record<string, unknown>>;
  /** Gets validated options, with defaults filled in. An `InputError` with a `key` is traced to the user's line. */
  create(options: Options, context: PluginContext, loaded?: unknown): Models[Kind];
}

/** Ties the type of `create`'s result to `kind`. */
export function definePlugin<Kind extends ModelKind, Options>(plugin: Plugin<Kind, Options>): Plugin<Kind, Options> {
  return plugin;
}
