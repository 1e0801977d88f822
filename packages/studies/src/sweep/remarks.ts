/** Beyond this many kinds of remark, the rest go unsaid. */
const MOST_KINDS = 20;

/** The combinations' remarks. Of those that differ only in their numbers, the first stands for all. */
export class SweepRemarks {
  private readonly kinds = new Map<string, { first: string; where: string; count: number }>();

  add(where: string, remark: string): void {
    const kind = remark.replace(/-?\d[\d.e+-]*( rows? (is|are|has|have))?/g, "");
    const known = this.kinds.get(kind);
    if (known) known.count++;
    else if (this.kinds.size < MOST_KINDS) this.kinds.set(kind, { first: remark, where, count: 1 });
  }

  list(combinations: number): string[] {
    return [...this.kinds.values()].map(({ first, where, count }) => {
      if (count === combinations && !/\d/.test(first)) return first;
      return `At ${where}${count > 1 ? ` (and likewise in ${count - 1} more)` : ""}: ${first}`;
    });
  }
}
