import type { Column } from "@sardop/table";
import { ASKED_APERTURE_COLUMN, SIGHTING_COLUMNS } from "../sampling/sighting-table.js";

export const SPECTRUM_COLUMNS: readonly Column[] = [
  ...SIGHTING_COLUMNS,
  { name: "f_dc_hz", label: "Centroid", description: "The frequency about which the spectrum is expanded." },
  {
    name: "aN_rad_hzN",
    label: "aN",
    description: "The phase's coefficient of (f − f_dc)ᴺ, in rad/Hzᴺ, from N = 2 to the order.",
  },
  {
    name: "migrationN_m_hzN",
    label: "Migration term N",
    description: "The range migration's coefficient of (f − f_dc)ᴺ, in m/Hzᴺ, from N = 1 to one below the order.",
  },
  { name: "migration1_m_hz", label: "Migration term 1", description: "The first of them, which is the range walk." },
  {
    name: "couplingN_rad_hzN",
    label: "Coupling term N",
    description: "The same of the quadratic phase at the edge of the pulse's band, up to two below the order.",
  },
  { name: "coupling0_rad", label: "Coupling term 0", description: "That phase at the centroid." },
  { name: "coupling1_rad_hz", label: "Coupling term 1", description: "Its slope there." },
  ASKED_APERTURE_COLUMN,
  { name: "f_min_hz", label: "Lowest frequency", description: "Of the Doppler band that the aperture sweeps." },
  { name: "f_max_hz", label: "Highest frequency", description: "Of that band." },
  {
    name: "phase_errorN_rad",
    label: "Phase error of order N",
    description: "The largest error over that band of the series that ends with aN.",
  },
  {
    name: "order_needed",
    label: "Order needed",
    description: "The lowest order that keeps that error within π/4. It may lie above the scenario's.",
  },
  { name: "migration_m", label: "Range migration", description: "How far the echo moves in range over that band." },
  {
    name: "coupling_rad",
    label: "Quadratic coupling",
    description: "The largest phase over that band that is quadratic in the range frequency.",
  },
  { name: "cubic_coupling_rad", label: "Cubic coupling", description: "The largest that is cubic in it." },
  { name: "flag", label: "Flag", text: true, description: "Why figures are missing, or what qualifies them." },
];

/** The columns of a series' terms from `first` to `last`, such as `a2_rad_hz2`. */
export function termColumns(name: string, unit: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const k = first + index;
    return `${name}${k}_${unit}${["", "_hz"][k] ?? `_hz${k}`}`;
  });
}

export const errorColumn = (order: number): string => `phase_error${order}_rad`;
