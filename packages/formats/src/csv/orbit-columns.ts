import { InputError, type Place } from "@sardop/core";

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** From the column's unit to SI. */
  readonly scale: number;
}

export interface OrbitColumns {
  readonly seconds?: Column;
  readonly utc?: Column;
  readonly position: readonly Column[];
  readonly velocity?: readonly Column[];
}

const LENGTHS = { m: 1, km: 1000 };
const SPEEDS = { ms: 1, mps: 1, ms1: 1, kms: 1000, kmps: 1000, kms1: 1000 };
const AXES = ["x", "y", "z"];

const position = (axis: string): RegExp => new RegExp(`^(?:(?:pos|position|r) ?)?${axis}(?: (?!dot)(.*))?$`);
const velocity = (axis: string): RegExp => new RegExp(`^(?:(?:v|vel|velocity) ?${axis}|${axis} ?dot)(?: (.*))?$`);

/** "X [km]", "x_km" and "x (km)" are all "x km". */
export function words(heading: string): string {
  return heading
    .normalize("NFKC")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, " ")
    .trim();
}

export function isOrbitHeader(headings: string[]): boolean {
  return AXES.every((axis) => headings.some((heading) => position(axis).test(words(heading))));
}

/** Finds the columns by their headings, which must name their units. Other columns are ignored. */
export function orbitColumns(headings: readonly string[], place: Place): OrbitColumns {
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { place, fix });
  };
  const find = (pattern: RegExp, units?: Partial<Record<string, number>>, example?: string): Column | undefined => {
    const found = headings.flatMap((heading, index) => (pattern.test(words(heading)) ? [{ index, heading }] : []));
    if (found.length > 1) {
      refuse(`The columns "${found[0].heading}" and "${found[1].heading}" say the same thing.`, "Remove one of them.");
    }
    if (found.length === 0) return undefined;
    const unit = (pattern.exec(words(found[0].heading))?.[1] ?? "").replaceAll(" ", "");
    const scale = units ? (Object.hasOwn(units, unit) ? units[unit] : undefined) : 1;
    return {
      ...found[0],
      scale: scale ?? refuse(`The column "${found[0].heading}" names no known unit.`, `Call it ${example}.`),
    };
  };

  const seconds = find(/^(?:t|time|elapsed) (?:s|sec|seconds)$/);
  const utc =
    find(/^(?:(?:t|time|epoch|date|timestamp|date ?time) )?utc$/) ??
    (seconds ? undefined : find(/^(?:time|epoch|date|timestamp|date ?time)$/));
  if (!seconds && !utc)
    refuse("The header has no time column.", "Call it t_s for seconds, or time_utc for UTC timestamps.");

  const velocities = AXES.flatMap((axis) => find(velocity(axis), SPEEDS, `v${axis}_m_s or v${axis}_km_s`) ?? []);
  if (velocities.length % 3 !== 0)
    refuse("The header has only part of a velocity.", "Give all three components, or none.");
  return {
    seconds,
    utc,
    position: AXES.flatMap((axis) => find(position(axis), LENGTHS, `${axis}_m or ${axis}_km`) ?? []),
    velocity: velocities.length > 0 ? velocities : undefined,
  };
}
