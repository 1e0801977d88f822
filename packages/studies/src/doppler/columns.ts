import type { Column } from "@sardop/table";
import { AIM_COLUMNS, PARAMETER_COLUMNS, STATUS_COLUMN, TIME_COLUMNS } from "../sampling/columns.js";
import { COLUMN_GROUPS } from "./groups/built-in.js";

export const DOPPLER_COLUMNS: readonly Column[] = [
  ...TIME_COLUMNS,
  STATUS_COLUMN,
  AIM_COLUMNS[0],
  {
    name: "yaw_deg",
    label: "Yaw",
    description:
      "The attitude's yaw, with any pointing error. The elevation and the three angles are empty for fixed targets.",
  },
  { name: "pitch_deg", label: "Pitch", description: "The attitude's pitch." },
  { name: "roll_deg", label: "Roll", description: "The attitude's roll." },
  ...AIM_COLUMNS.slice(1),
  ...PARAMETER_COLUMNS,
  ...COLUMN_GROUPS.flatMap(({ descriptions }) => descriptions),
];
