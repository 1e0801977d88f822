// One row for a combination's rows, or one for each label among them.
import type { Block, Cell, Column, Row } from "@sardop/table";

export const REDUCTIONS = ["min", "max", "mean", "peak"] as const;

export type Reduction = (typeof REDUCTIONS)[number];

/** A reduced column of text lists so many of its words. */
const MOST_WORDS = 5;

class Summary {
  count = 0;
  private least = Infinity;
  private most = -Infinity;
  private sum = 0;
  private readonly words = new Set<string>();

  add(cell: Cell): void {
    if (typeof cell === "string") {
      if (this.words.size <= MOST_WORDS) this.words.add(cell);
    } else if (cell !== null && !Number.isNaN(cell)) {
      this.least = Math.min(this.least, cell);
      this.most = Math.max(this.most, cell);
      this.sum += cell;
      this.count++;
    }
  }

  /** Whether some of so many rows had a number, and others had none. */
  lacks(rows: number): boolean {
    return this.count > 0 && this.count < rows;
  }

  get varies(): boolean {
    return this.words.size > 1 || this.most > this.least;
  }

  cell(how: Reduction): Cell {
    const words = [...this.words].map((word, k) => (k < MOST_WORDS ? word : "…"));
    if (this.count === 0) return words.length > 0 ? words.join(" ") : null;
    if (how === "peak") return Math.max(-this.least, this.most);
    if (!this.varies) return this.least;
    return { min: this.least, max: this.most, mean: this.sum / this.count }[how];
  }
}

/** `said` tells what a reduced figure hides: rows that had no value, and rows of different kinds. */
export function reduced(
  blocks: Iterable<Block>,
  columns: readonly Column[],
  how: Reduction,
  by: readonly string[],
): { rows: Row[]; said: string[] } {
  const labels = columns.flatMap(({ name }, k) => (by.includes(name) ? [k] : []));
  const groups = new Map<string, { count: number; summaries: Summary[] }>();
  for (const block of blocks) {
    for (let row = 0; row < block[0].length; row++) {
      const name = labels.length > 0 ? JSON.stringify(labels.map((k) => block[k][row])) : "";
      let group = groups.get(name);
      if (!group) groups.set(name, (group = { count: 0, summaries: columns.map(() => new Summary()) }));
      group.count++;
      for (let k = 0; k < columns.length; k++) group.summaries[k].add(block[k][row]);
    }
  }
  const all = [...groups.values()];
  const where = (holds: (summary: Summary, rows: number, column: Column) => boolean): string[] =>
    columns.flatMap((column, k) =>
      all.some((each) => holds(each.summaries[k], each.count, column)) ? column.name : [],
    );
  return {
    rows: all.map(({ count, summaries }) => ({
      ...Object.fromEntries(columns.map(({ name }, k) => [name, summaries[k].cell(how)])),
      row_count: count,
      incomplete: columns.flatMap(({ name }, k) => (summaries[k].lacks(count) ? name : [])).join(" ") || null,
    })),
    said: [
      ...where((summary, rows) => summary.lacks(rows)).map(
        (name) => `${name} is empty in some rows, which its ${how} leaves out. A heat map draws that pale.`,
      ),
      ...where(({ varies }, _, { dimension }) => varies && Boolean(dimension)).map(
        (name) => `The ${how} runs over every ${name}. Add --by ${name} to keep them apart.`,
      ),
    ],
  };
}
