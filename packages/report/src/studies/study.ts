import type { Panel } from "@sardop/charts";
import { type ApertureRequest, type Mission, parseOverride, type Row, thinned } from "@sardop/scenario";

/** A mission as a report studies it: its middle beam, at no more instants than a picture can show. */
export interface Subject {
  readonly name: string;
  readonly mission: Mission;
  readonly request: ApertureRequest;
  /** The same with these `key.path=value` changes. */
  vary(...changes: string[]): Promise<Mission>;
}

export interface Outcome {
  readonly panels: readonly Panel[];
  /** The figure's data. */
  readonly rows: readonly Row[];
  /** What it shows, in a sentence or two. */
  readonly finding: string;
}

export interface Study {
  /** Names its CSV file. */
  readonly id: string;
  readonly title: string;
  readonly method: string;
  /** Throws an `InputError` where the subject cannot be studied so. */
  run(subject: Subject): Promise<Outcome>;
}

export function subjectOf(name: string, whole: Mission, request: ApertureRequest): Subject {
  const quiet = (mission: Mission): Mission => ({
    ...thinned({ ...mission, note: () => undefined }, { instants: 361, aims: 1 }),
    progress: () => undefined,
  });
  const vary = async (...changes: string[]): Promise<Mission> =>
    quiet(await whole.vary(changes.map((change) => parseOverride(change, "report"))));
  return { name, mission: quiet(whole), request, vary };
}

/** Changes that integrate these forces from the subject's first state. */
export function integrated({ mission }: Subject, forces: readonly object[]): string[] {
  const { file, initial } = mission.scenario.orbit;
  const start = file !== undefined && !initial ? [`orbit.initial.at_s=${mission.times.start}`] : [];
  return ["orbit.model=numerical", `orbit.forces=${JSON.stringify(forces)}`, ...start];
}

/** The zonal force, with the subject's own coefficients if it has any. */
export function zonalOf({ mission }: Subject): object {
  const { j2, j3, j4 } = mission.scenario.orbit;
  return { model: "zonal", j2, j3, j4 };
}

export const hasElements = ({ mission }: Subject): boolean => "inclination_deg" in mission.scenario.orbit;

/** The rows that have these cells. */
export function where(rows: readonly Row[], cells: Row): Row[] {
  return rows.filter((row) => Object.entries(cells).every(([name, value]) => row[name] === value));
}

export function valuesOf(rows: readonly Row[], column: string): number[] {
  return rows.map((row) => row[column]).filter((value) => typeof value === "number");
}

/** The largest size in a column; NaN if it is empty. */
export function peakOf(rows: readonly Row[], column: string): number {
  const values = valuesOf(rows, column);
  return values.length === 0 ? NaN : values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** A figure in running text. */
export function told(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "n/a";
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(1) : String(Number(value.toPrecision(digits)));
}
