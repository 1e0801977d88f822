// What a study adds to a report.
import type { OptionsSchema } from "@sardop/core";
import { parseOverride } from "@sardop/document";
import { type Mission, thinned } from "@sardop/mission";
import type { Panel } from "@sardop/panels";
import type { Row } from "@sardop/table";
import { APERTURE_REQUEST, type ApertureRequest } from "../sampling/range-studies.js";
import { samplingOf } from "../sampling/sampling.js";
import { requireOptions } from "./options.js";
import type { Thinning } from "./thinning.js";

/** A mission as a report studies it: its middle beam, at no more instants than a picture can show. */
export interface Subject {
  readonly name: string;
  readonly mission: Mission;
  /** The same with all its aims. */
  readonly swath?: Mission;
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
  /** A sentence that stands alone among the findings with which a report begins. */
  readonly headline?: string;
}

/** A study's part of a report. */
export interface ReportSection {
  /** Names its CSV file. */
  readonly id: string;
  readonly title: string;
  readonly method: string;
  /** Whether the subject has what it needs. If not, the report leaves it out. Default: it has. */
  applies?(subject: Subject): boolean;
  /** Throws an `InputError` where the subject cannot be studied so. */
  run(subject: Subject): Promise<Outcome>;
}

/** What a study may say about its default section, which draws its charts. */
export interface ReportHints extends Pick<ReportSection, "applies"> {
  /** For a costly study: at most so many of the subject's instants. */
  readonly instants?: number;
  /** Whether it takes all the aims, in place of the middle one. */
  readonly everyAim?: boolean;
  /** Sentences on what its rows show. Empty ones are dropped. */
  summary?(rows: readonly Row[]): readonly string[];
  /** A sentence among the findings with which the report begins. */
  headline?(rows: readonly Row[], remarks: readonly string[]): string | undefined;
}

/** What a report can be asked. */
export const REPORT_OPTIONS: OptionsSchema = APERTURE_REQUEST;

export function subjectOf(name: string, whole: Mission, request: ApertureRequest): Subject {
  const quiet = (mission: Mission, aims = 1): Mission => ({
    ...quietlyThinned(mission, { instants: 361, aims }),
    progress: () => undefined,
  });
  const vary = async (...changes: string[]): Promise<Mission> =>
    quiet(await whole.vary(changes.map((change) => parseOverride(change, "report"))));
  return { name, mission: quiet(whole), swath: quiet(whole, Infinity), request, vary };
}

/** Refuses a subject that lacks what every section needs: a radar, aims, times that the orbit serves, and a valid request. */
export function requireSubject({ mission, request }: Subject): void {
  requireOptions(REPORT_OPTIONS, request);
  samplingOf(mission);
}

/** Only the thinning goes unsaid. A doubt about the orbit's data belongs in the report. */
export function quietlyThinned(mission: Mission, most: Thinning): Mission {
  return { ...thinned({ ...mission, note: () => undefined }, most), note: mission.note };
}
