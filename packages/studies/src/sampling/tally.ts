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
      for (const mark of new Set([row.status, row.flag, row.aperture_flag, row.edge_flag])) {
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
