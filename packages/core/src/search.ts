/** The last index from `low` to `high` whose value is at most `t`, or `low` if there is none. */
export function lastAtOrBefore(sorted: ArrayLike<number>, t: number, low = 0, high = sorted.length - 1): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}
