import type { OptionsSchema } from "@sardop/core";
import type { Override } from "@sardop/document";
import type { Mission } from "@sardop/mission";
import type { Panel } from "@sardop/panels";
import type { Column, Row, Table, TableOptions } from "@sardop/table";
import type { ReportHints, ReportSection } from "./section.js";
import { NO_THINNING, type Thinning } from "./thinning.js";
import type { View } from "./view.js";

/** What the output needs. A study may use this to save work; whatever it gives is narrowed to the columns afterwards. */
export interface Wanted extends TableOptions {
  /** The format is fastest with numbers alone. */
  readonly numeric?: boolean;
  /** The format lays the rows on a grid, or on a map. The table then keeps the columns that place them. */
  readonly shape?: "grid" | "map";
}

/** A format of the study's own. */
export interface StudyFile<Options = unknown> {
  /** As messages name it, such as "An OEM". */
  readonly title: string;
  write(mission: Mission, options: Options): Iterable<string>;
}

/** One declaration, from which come a command, its flags and help, its view, its section of a report and its record. */
export interface Study<Options = unknown> {
  readonly kind: "study";
  /** The command, in lower case, with hyphens between its words. */
  readonly name: string;
  /** What it answers, in one line. */
  readonly description: string;
  /** Above its charts. Default: its name. */
  readonly title?: string;
  /** Recorded in JSON results. */
  readonly version?: string;
  /**
   * Each is a flag, a field and a key of the JSON record: `aperture_s` is `--aperture-s`. One that is marked
   * `variant: true` takes changes to the scenario, and the study gets the changed mission. One that is marked
   * `takesFlag: true` takes its flag over from a short form of `--set`, such as `--order`.
   */
  readonly options: OptionsSchema;
  /** Every column that it can give. */
  readonly columns: readonly Column[];
  /** The rows, under `columns`. An undated mission has no `time_utc`. Give this or `table`. */
  rows?(mission: Mission, options: Options): Iterable<Row>;
  /** For a study that chooses among its columns, has remarks or a verdict, or computes whole blocks. */
  table?(mission: Mission, options: Options, wanted: Wanted): Table | Promise<Table>;
  /** Both the table and the mission are thinned. Default: each column of numbers over time. */
  charts?(table: Table, mission: Mission, options: Options): Panel[];
  /** Default: 721 instants and 5 aims if there is a column `t_s`, and otherwise none. */
  readonly thinning?: Thinning;
  /** Lets threads share the work: no instant's `rows` depend on another instant, or the `table` may have `parts`. */
  readonly threads?: boolean;
  /** For a costly study: where the scenario gives no `time`, it takes only the middle instant. */
  readonly oneInstant?: boolean;
  /** Set where the rows are of other missions than the one given. It then places them itself, and must not be thinned. */
  readonly varies?: boolean;
  /** For a study that varies: changes to open the source with, where it lacks a key that the study will set. */
  completing?(options: Partial<Options>): readonly Override[];
  /** Further keys for a JSON result. A rerun finds them in `mission.result`. */
  record?(mission: Mission): object;
  /** What the source must be. The explorer offers the study only then, and opens it when one is dropped. */
  readonly needs?: "product";
  /** By the ending that `--out` then has, such as `oem`. */
  readonly files?: Readonly<Record<string, StudyFile<Options>>>;
  /** For help: what follows the study's name on a command line. */
  readonly examples?: readonly string[];
  /** In the explorer. Default: one, with the form, the charts and a short table. */
  readonly views?: readonly View[];
  /** In a report. Default: one, with the charts. */
  readonly sections?: readonly ReportSection[];
  /** Shapes that default section. */
  readonly report?: ReportHints;
}

/** A study of any other study. Its command takes that one's name before the source. */
export interface OuterStudy {
  readonly kind: "study";
  readonly name: string;
  readonly description: string;
  readonly version?: string;
  /** For help: what follows its name on a command line. */
  readonly examples?: readonly string[];
  /** The study that it is around this one, with that one's options among its own. */
  around(inner: Study): Study;
}

/** The value that a study gets for an option of this schema. */
export type OptionValue<Schema> = Schema extends { variant: true }
  ? Mission
  : Schema extends { enum: readonly (infer Choice)[] }
    ? Choice
    : Schema extends { items: infer Item }
      ? OptionValue<Item>[]
      : Schema extends { type: "number" | "integer" }
        ? number
        : Schema extends { type: "boolean" }
          ? boolean
          : Schema extends { type: "string" }
            ? string
            : unknown;

/** An option may be undefined unless it is required or has a default. */
export type OptionsOf<Schema extends OptionsSchema> = {
  readonly [Name in keyof Schema["properties"]]:
    | OptionValue<Schema["properties"][Name]>
    | (Schema["properties"][Name] extends { default: unknown }
        ? never
        : Schema extends { required: readonly (infer Needed)[] }
          ? Name extends Needed
            ? never
            : undefined
          : undefined);
};

/** Gives the study's functions the types of its options. */
export function defineStudy<const Schema extends OptionsSchema>(
  study: Omit<Study<OptionsOf<Schema>>, "kind" | "options"> & { readonly options?: Schema },
): Study {
  return { kind: "study", ...study, options: study.options ?? { properties: {} } };
}

export function isOuterStudy(study: Study | OuterStudy): study is OuterStudy {
  return "around" in study;
}

export function thinningOf({ thinning, columns }: Study): Thinning {
  return thinning ?? (columns.some(({ name }) => name === "t_s") ? { instants: 721, aims: 5 } : NO_THINNING);
}

/** "range-walk" is "Range walk". */
export function titleOf(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/** A description as a sentence. */
export function sentenceOf(description: string): string {
  return description.replace(/^./, (letter) => letter.toUpperCase()).replace(/(?<![.?!])$/, ".");
}
