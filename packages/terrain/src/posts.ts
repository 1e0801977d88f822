import { type HeightGrid, InputError, type Posts } from "@sardop/core";

/** A grid of heights that are in memory already. */
export function gridOf(posts: Posts, source = "The grid"): HeightGrid {
  const { heights, ...layout } = posts;
  if (heights.length !== layout.rows * layout.columns) {
    throw new InputError(`${source} has ${heights.length} heights for ${layout.rows} × ${layout.columns} posts.`);
  }
  return {
    ...layout,
    source,
    readRow(row, column, into) {
      const first = row * layout.columns + column;
      into.set(heights.subarray(first, first + into.length));
    },
  };
}

/** The bilinear surface, at a row and a column that need not be whole. Beyond the posts, the last cell goes on. */
export function bilinear(
  { heights, rows, columns }: Pick<Posts, "heights" | "rows" | "columns">,
  row: number,
  column: number,
): number {
  const south = Math.max(0, Math.min(rows - 2, Math.floor(row)));
  const west = Math.max(0, Math.min(columns - 2, Math.floor(column)));
  const [at, north, east] = [south * columns + west, row - south, column - west];
  const below = heights[at] + east * (heights[at + 1] - heights[at]);
  const above = heights[at + columns] + east * (heights[at + columns + 1] - heights[at + columns]);
  return below + north * (above - below);
}
