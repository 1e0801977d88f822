import type { Column } from "@sardop/table";
import { ASKED_APERTURE_COLUMN, SIGHTING_COLUMNS } from "../sampling/sighting-table.js";

export const DEPTH_COLUMNS: readonly Column[] = [
  ...SIGHTING_COLUMNS,
  {
    name: "axis",
    label: "Axis",
    dimension: "axis",
    text: true,
    description: "The coordinate that changes: `range`, `azimuth` or `height`.",
  },
  {
    name: "max_offset",
    label: "Depth of focus",
    description: "The smaller of the two directions' offsets at which the phase error reaches π/4.",
  },
  { name: "at_least", label: "At least", description: "A bound in its place, where the search ends first." },
  { name: "unit", label: "Unit", text: true, description: "Of these two: `s` in azimuth, and otherwise `m`." },
  {
    name: "ground_offset_m",
    label: "Over the ground",
    description: "How far from the reference a target at `max_offset` lies.",
  },
  ASKED_APERTURE_COLUMN,
  {
    name: "phase_error_rad",
    label: "Phase error",
    description: "With `--order`, what the truncation already costs at the reference itself.",
  },
  { name: "flag", label: "Flag", text: true, description: "Why figures are missing, or what qualifies them." },
];
