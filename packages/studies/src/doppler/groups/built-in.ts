import { errorBoundColumns } from "./error-bounds.js";
import type { ColumnGroup } from "./group.js";
import { reliefColumns } from "./relief.js";
import { imageColumns } from "./image.js";
import { pathColumns } from "./path.js";
import { steeringRateColumns } from "./steering-rates.js";
import { lookColumns, targetNameColumn } from "./targets.js";

/** In the order of their columns. */
export const COLUMN_GROUPS: readonly ColumnGroup[] = [
  // One a line.
  reliefColumns,
  targetNameColumn,
  lookColumns,
  imageColumns,
  pathColumns,
  steeringRateColumns,
  errorBoundColumns,
];
