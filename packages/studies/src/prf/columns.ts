import type { Column } from "@sardop/table";

export const PRF_COLUMNS: readonly Column[] = [
  {
    name: "swath",
    label: "Sub-swath",
    text: true,
    description: "For a product that has several, each with its own PRF.",
  },
  { name: "prf_min_hz", label: "Lowest PRF", description: "Where the window begins." },
  { name: "prf_max_hz", label: "Highest PRF", description: "Where it ends." },
  { name: "rank", label: "Rank", description: "How many further pulses are sent before a pulse's echo arrives." },
  {
    name: "nadir_echo",
    label: "Nadir echo",
    description: "1 if the nadir return overlaps the swath's echo at any time.",
  },
  {
    name: "doppler_bandwidth_hz",
    label: "Doppler bandwidth",
    description: "With `radar.antenna`: the beam's largest, over the aims and times.",
  },
  {
    name: "below_bandwidth",
    label: "Below the bandwidth",
    description: "The share of the window that lies below it, from 0 to 1. Such a PRF aliases the beam.",
  },
  {
    name: "flag",
    label: "Flag",
    text: true,
    description: "`part-of-swath` where some aims found no target, so that the true window may be narrower.",
  },
];
