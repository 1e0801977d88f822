import { headingOf } from "./digits.js";

/** What a column means. Axes, read-outs, help, file formats and the manual all take it from here. */
export interface Column {
  /** In lower case, ending in its unit. A capital N stands for any number: `cN` describes `c0`, `c1` and so on. */
  readonly name: string;
  /** What the field calls it, short enough for an axis. */
  readonly label: string;
  /** A sentence or two. */
  readonly description: string;
  /** Default: from the name's ending, so that `_hz_s2` is Hz/s². */
  readonly unit?: string;
  /** Whether its cells are text. Default: numbers. */
  readonly text?: boolean;
  /** For a column that tells apart the rows of one instant and aim: the dimension along which a grid lays them. */
  readonly dimension?: string;
}

/** The description among these that fits a name, if any does. */
export function findColumn(name: string, known: readonly Column[]): Column | undefined {
  const exact = known.find((column) => column.name === name);
  const number = /\d+/.exec(name)?.[0];
  if (exact !== undefined || number === undefined) return exact;
  const family = known.find((column) => column.name.replaceAll("N", number) === name);
  return (
    family && { ...family, name, label: family.label.replace(/(?<![A-Z])N(?![a-z]{2})/g, number), unit: undefined }
  );
}

/** A column's description in full. One that nothing describes gets what its name tells. */
export function describeColumn(name: string, known: readonly Column[] = []): Required<Column> {
  const heading = headingOf(name);
  const {
    label = heading.label,
    unit = heading.unit.replace("deg", "°"),
    description = "",
    text = false,
    dimension = "",
  } = findColumn(name, known) ?? {};
  return { name, label, unit, description, text, dimension };
}

/** One description for each of the table's columns. */
export function columnsOf({
  columns,
  descriptions,
}: {
  readonly columns: readonly string[];
  readonly descriptions?: readonly Column[];
}): Required<Column>[] {
  return columns.map((name) => describeColumn(name, descriptions));
}
