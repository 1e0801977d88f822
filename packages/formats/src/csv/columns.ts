import { type FileChoices, InputError, type Place } from "@sardop/core";
import type { TimeScale } from "@sardop/frames";

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** From the column's unit to SI. */
  readonly scale: number;
}

export interface Columns {
  readonly seconds?: Column;
  readonly dates?: Column & { readonly timeScale: TimeScale };
  readonly position?: readonly Column[];
  readonly velocity?: readonly Column[];
  /** Yaw, pitch and roll. */
  readonly angles?: readonly Column[];
}

type Units = Partial<Record<string, number>>;

const LENGTHS = { m: 1, km: 1000 };
const SPEEDS = { ms: 1, mps: 1, ms1: 1, msec: 1, kms: 1000, kmps: 1000, kms1: 1000, kmsec: 1000 };
const ANGLES = { deg: Math.PI / 180, degrees: Math.PI / 180, rad: 1, radians: 1 };
const AXES = ["x", "y", "z"];
const TURNS = ["yaw", "pitch", "roll"];
const MOMENT = "(?:time|epoch|date|timestamp|date ?time)";

const position = (axis: string): RegExp => new RegExp(`^(?:(?:pos|position|r) ?)?${axis}(?: (?!dot)(.*))?$`);
const velocity = (axis: string): RegExp => new RegExp(`^(?:(?:v|vel|velocity) ?${axis}|${axis} ?dot)(?: (.*))?$`);
const angle = (turn: string): RegExp => new RegExp(`^${turn}(?: angle)?(?: (?!rate)(.*))?$`);

/** "X [km]", "x_km" and "x (km)" are all "x km". */
export function words(heading: string): string {
  return heading
    .replace("°", " deg")
    .normalize("NFKC")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, " ")
    .trim();
}

function hasAll(headings: readonly string[], patterns: RegExp[]): boolean {
  return patterns.every((pattern) => headings.some((heading) => pattern.test(words(heading))));
}

export const hasPositions = (headings: readonly string[]): boolean => hasAll(headings, AXES.map(position));
export const hasAngles = (headings: readonly string[]): boolean => hasAll(headings, TURNS.map(angle));

/** Finds the columns by their headings, which must name their units. Other columns are ignored. */
export function findColumns(headings: readonly string[], { length_unit }: FileChoices, place: Place): Columns {
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { place, fix });
  };
  const find = (pattern: RegExp): (Column & { suffix: string }) | undefined => {
    const found = headings.flatMap((heading, index) => (pattern.test(words(heading)) ? [{ index, heading }] : []));
    if (found.length > 1)
      refuse(`The columns "${found[0].heading}" and "${found[1].heading}" say the same thing.`, "Remove one of them.");
    const column = found.at(0);
    return (
      column && { ...column, scale: 1, suffix: (pattern.exec(words(column.heading))?.[1] ?? "").replaceAll(" ", "") }
    );
  };
  const measured = (pattern: RegExp, units: Units, example: string): Column[] => {
    const column = find(pattern);
    if (!column) return [];
    const { heading, suffix } = column;
    if (suffix === "" && units !== ANGLES) {
      if (length_unit) return [{ ...column, scale: LENGTHS[length_unit] }];
      throw new InputError(`is missing, and the column "${heading}" of ${place.source} names no unit.`, {
        key: ["length_unit"],
        fix: `Set it to m or km, or call the column ${example}.`,
      });
    }
    const scale = Object.hasOwn(units, suffix) ? units[suffix] : undefined;
    return [
      { ...column, scale: scale ?? refuse(`The column "${heading}" names no known unit.`, `Call it ${example}.`) },
    ];
  };

  const seconds = find(/^(?:t|time|elapsed) (?:s|sec|seconds)$/);
  const scaled =
    find(new RegExp(`^(?:(?:t|${MOMENT}) )?(utc)g?$`)) ??
    find(new RegExp(`^(?:(?:t|${MOMENT}) )?(tai|tt|gps|ut1)(?: time)?$`));
  const dated = scaled ?? (seconds ? undefined : find(new RegExp(`^(?:t|${MOMENT})$`)));
  if (!seconds && !dated)
    refuse("The header has no time column.", "Call it t_s for seconds, or time_utc for UTC timestamps.");
  const dates = dated && { ...dated, timeScale: (dated.suffix.toUpperCase() || "UTC") as TimeScale };

  const angles = hasAngles(headings)
    ? TURNS.flatMap((turn) => measured(angle(turn), ANGLES, `${turn}_deg or ${turn}_rad`))
    : undefined;
  if (!hasPositions(headings)) return { seconds, dates, angles };
  const positions = AXES.flatMap((axis) => measured(position(axis), LENGTHS, `${axis}_m or ${axis}_km`));
  const velocities = AXES.flatMap((axis) => measured(velocity(axis), SPEEDS, `v${axis}_m_s or v${axis}_km_s`));
  if (velocities.length % 3 !== 0)
    refuse("The header has only part of a velocity.", "Give all three components, or none.");
  return { seconds, dates, angles, position: positions, velocity: velocities.length > 0 ? velocities : undefined };
}
