// A study's options are named in errors as the command line spells them.
import { InputError } from "@sardop/core";

export function refuseOption(flag: string, problem: string, fix: string): never {
  throw new InputError(problem, { place: { source: flag }, fix });
}

/** A value that is left out passes. */
export function requireWithin(
  flag: string,
  value: number | undefined,
  above: number,
  most: number,
  unit: string,
): void {
  if (value === undefined || (value > above && value <= most)) return;
  refuseOption(flag, `${value} is out of range.`, `Give ${unit}, above ${above} and up to ${most}.`);
}

export function requireWhole(flag: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  refuseOption(flag, `${value} is out of range.`, `Give a whole number from ${least} to ${most}.`);
}

/** Counts the rows' statuses and flags, to say afterwards what each means. */
export class Tally {
  private readonly counts = new Map<string, number>();
  private readonly meanings: Readonly<Partial<Record<string, string>>>;

  constructor(meanings: Readonly<Partial<Record<string, string>>> = {}) {
    this.meanings = meanings;
  }

  /** Passes the rows on. Each reading counts afresh. */
  *watch<Row extends Record<string, unknown>>(rows: Iterable<Row>): Generator<Row> {
    this.counts.clear();
    for (const row of rows) {
      for (const mark of new Set([row.status, row.flag, row.aperture_flag])) {
        if (typeof mark === "string" && mark !== "ok") this.counts.set(mark, (this.counts.get(mark) ?? 0) + 1);
      }
      yield row;
    }
  }

  remarks(): string[] {
    return [...this.counts].map(
      ([mark, count]) =>
        `${count} ${count === 1 ? "row is" : "rows are"} marked ${mark}: ${this.meanings[mark] ?? "there is no target"}.`,
    );
  }
}
