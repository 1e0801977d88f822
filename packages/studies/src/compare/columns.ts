import type { Column } from "@sardop/table";
import { AIM_COLUMNS, PARAMETER_NAME_COLUMN, STATUS_COLUMN, TARGET_COLUMN, TIME_COLUMNS } from "../sampling/columns.js";
import { SHARE_COLUMNS } from "../sampling/differences.js";

export const COMPARE_COLUMNS: readonly Column[] = [
  PARAMETER_NAME_COLUMN,
  { name: "count", label: "Samples", description: "How many have a result in both configurations." },
  { name: "peak", label: "Peak", description: "The parameter's largest size in the first configuration." },
  { name: "max_difference", label: "Largest difference", description: "The largest size of second minus first." },
  { name: "at_t_s", label: "At", description: "When the difference is largest." },
  {
    name: "eq42_max_percent",
    label: "Largest Eq. 42",
    unit: "%",
    description:
      "The largest of the paper's Eq. 42, which is the difference over the second's value at the same instant.",
  },
  {
    name: "near_zero_count",
    label: "Near zero",
    description:
      "How many samples are left out of that maximum, because Eq. 42 is unbounded where a parameter crosses zero.",
  },
  ...TIME_COLUMNS,
  TARGET_COLUMN,
  ...AIM_COLUMNS,
  STATUS_COLUMN,
  { name: "first", label: "First", description: "With `--series`, the value in the first configuration." },
  { name: "second", label: "Second", description: "With `--series`, the value in the second configuration." },
  { name: "difference", label: "Difference", description: "With `--series`, second minus first." },
  ...SHARE_COLUMNS,
];
