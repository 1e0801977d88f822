import type { Column } from "@sardop/table";
import { PARAMETER_NAME_COLUMN, TIME_COLUMNS } from "../sampling/columns.js";

export const POLYNOMIALS_COLUMNS: readonly Column[] = [
  ...TIME_COLUMNS,
  PARAMETER_NAME_COLUMN,
  {
    name: "status",
    label: "Status",
    text: true,
    description:
      "`ok`; why an edge of the swath has no target, as for `doppler`; or why it has no such polynomial: `across-nadir` (it has both sides of nadir) or `range-folds` (a receiver sees two places of it at one delay).",
  },
  {
    name: "near_range_time_s",
    label: "Near range time",
    description: "The two-way range time τ₀ of the swath's near edge, which is its echo's delay.",
  },
  { name: "far_range_time_s", label: "Far range time", description: "That of its far edge." },
  { name: "cN", label: "cN", description: "The coefficient of (τ − τ₀)ᴺ, from N = 0 to the degree." },
  { name: "max_residual", label: "Residual", description: "The fit's largest error across the swath." },
];
