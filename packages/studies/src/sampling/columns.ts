// The columns that several studies share.
import type { Column } from "@sardop/table";

export const TIME_COLUMNS: readonly Column[] = [
  { name: "t_s", label: "Time", description: "Seconds from the epoch." },
  {
    name: "time_utc",
    label: "Date",
    text: true,
    description: "The same instant in UTC, if the scenario has an epoch.",
  },
];

export const TARGET_COLUMN: Column = {
  name: "target",
  label: "Target",
  text: true,
  description: "With a file of targets, named ones or pixels: the name, or else the number from 1.",
};

export const STATUS_COLUMN: Column = {
  name: "status",
  label: "Status",
  text: true,
  description:
    "`ok`, `misses-earth`, `below-horizon`, or `no-steering` (no motion over the ground to steer by). A row without a target keeps its place.",
};

/** Where a beam points, and what it finds there. A study that follows aims repeats those by which they were given. */
export const AIM_COLUMNS: readonly Column[] = [
  {
    name: "elevation_deg",
    label: "Elevation",
    description: "The beam's angle from the antenna's down axis, toward the look side.",
  },
  { name: "lat_deg", label: "Latitude", description: "The target's geodetic latitude." },
  { name: "lon_deg", label: "Longitude", description: "The target's longitude, east of Greenwich." },
  { name: "height_m", label: "Height", description: "The target's height above the Earth model's surface." },
  { name: "slant_range_m", label: "Slant range", description: "From the satellite to the target." },
  {
    name: "incidence_deg",
    label: "Incidence",
    description: "At the target, between the vertical and the line of sight.",
  },
];

export const PARAMETER_COLUMNS: readonly Column[] = [
  {
    name: "f_dc_hz",
    label: "Centroid",
    description: "The Doppler frequency at the target, which is positive while the target approaches.",
  },
  { name: "f_1r_hz_s", label: "FM rate", description: "The Doppler frequency's rate of change." },
  {
    name: "f_Nr_hz_sN",
    label: "f_Nr",
    description: "The Doppler frequency's Nth derivative, in Hz/sᴺ, from N = 2 to one below the order.",
  },
];

/** For rows that each concern one parameter. */
export const PARAMETER_NAME_COLUMN: Column = {
  name: "parameter",
  dimension: "parameter",
  label: "Parameter",
  text: true,
  description: "Which Doppler parameter the row is about, such as `f_1r_hz_s`. The row's values are in its unit.",
};

/** f_dc_hz, f_1r_hz_s, f_2r_hz_s2, … */
export function parameterColumns(order: number): string[] {
  return Array.from({ length: order }, (_, k) => ["f_dc_hz", "f_1r_hz_s"][k] ?? `f_${k}r_hz_s${k}`);
}
