import { errorBoundColumns } from "./error-bounds.js";
import type { ColumnGroup } from "./group.js";
import { pathColumns } from "./path.js";

/** In the order of their columns. */
export const COLUMN_GROUPS: readonly ColumnGroup[] = [
  // One a line.
  pathColumns,
  errorBoundColumns,
];
