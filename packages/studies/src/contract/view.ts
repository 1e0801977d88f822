// What a study shows in the explorer.
import type { OptionSchema, OptionsSchema } from "@sardop/core";
import type { Keys } from "@sardop/core/internal";
import type { Mission } from "@sardop/mission";
import type { Panel } from "@sardop/panels";
import type { Column, Row, Table } from "@sardop/table";
import type { Thinning } from "./thinning.js";

/** The configuration that a person has pinned, to compare with. */
export interface Pinned {
  readonly mission: Mission;
  /** What has been said of it so far. */
  readonly notes: () => string[];
}

/** What the page has open. */
export interface Setting {
  readonly mission: Mission;
  /** Which of several aims is followed, among those that a chart shows. */
  readonly aim: number;
  /** The cursor, in seconds. */
  readonly t: number;
  /** At these instants. Undefined if nothing is pinned. */
  pinned(instants: readonly number[]): Promise<Pinned | undefined>;
  /** An error in the page's words. */
  explain(error: unknown): string;
}

/** A heading, with charts or a table. */
export interface Card {
  readonly title: string;
  readonly caption?: string;
  readonly panels?: readonly Panel[];
  readonly rows?: readonly Row[];
  /** What the rows' columns mean. Default: the study's. */
  readonly columns?: readonly Column[];
}

export interface Sheet {
  readonly cards: readonly Card[];
  readonly notes?: readonly string[];
  /** What its CSV button gives. */
  readonly table?: Table;
}

export interface View {
  /** In links, and capitalised on its tab. Default: the study's. */
  readonly name?: string;
  /** Default: the study's options. Of a field's `examples`, the first is what it starts from where a value is needed. */
  readonly form?: OptionsSchema;
  /** "cursor" is computed again when the cursor moves. "scenario" is so cheap that it is kept ready, and has no form. */
  readonly follows?: "cursor" | "scenario";
  /** Whether it shows the pinned configuration beside the present one. The default sheet then overlays their charts. */
  readonly compares?: boolean;
  /** Gets the form's values as they were typed. Default: the study's charts, and its rows if they are few. */
  sheet?(setting: Setting, options: Readonly<Keys>): Sheet | Promise<Sheet>;
  /** On its tab, where capitalising the name does not serve. */
  readonly label?: string;
  /** For the default sheet. */
  readonly title?: string;
  readonly caption?: string;
  readonly thinning?: Thinning;
}

/** A form with some of a study's options: a switch among `forms`, and then the `others`. A list takes one value. */
export function formOf(
  { properties }: OptionsSchema,
  forms: readonly string[],
  others: readonly string[] = [],
): OptionsSchema {
  const field = ({ items, ...property }: OptionSchema): OptionSchema => ({ ...property, ...items });
  return {
    oneOf: forms.map((name) => ({ required: [name] })),
    properties: Object.fromEntries([...forms, ...others].map((name) => [name, field(properties[name])])),
  };
}
