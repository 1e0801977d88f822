import type { Column } from "@sardop/table";
import { BEAM_COLUMNS } from "../drawing/swath.js";
import { AIM_COLUMNS, PARAMETER_NAME_COLUMN, STATUS_COLUMN, TIME_COLUMNS } from "../sampling/columns.js";
import { SHARE_COLUMNS } from "../sampling/differences.js";

/** The beam at which something is largest, by the column that aims it. */
const AT_BEAM = AIM_COLUMNS.filter(({ name }) => BEAM_COLUMNS.includes(name)).map(({ name, label }) => ({
  name: `at_${name}`,
  label: `At ${label.toLowerCase()}`,
  description: `The beam at that instant, if beams are aimed by ${label.toLowerCase()}.`,
}));

const UNBOUNDED = "With `--limit-hz`, `unbounded` if no error reaches the limit.";

export const POINTING_COLUMNS: readonly Column[] = [
  {
    name: "axis",
    label: "Axis",
    text: true,
    dimension: "axis",
    description: "`yaw`, `pitch`, `roll`, or `all` three together.",
  },
  PARAMETER_NAME_COLUMN,
  {
    name: "yaw_deg",
    label: "Yaw error",
    description: "The error in yaw: as given, or with `--limit-hz` the signed one that reaches the limit.",
  },
  {
    name: "pitch_deg",
    label: "Pitch error",
    description: "The error in pitch: as given, or with `--limit-hz` the signed one that reaches the limit.",
  },
  {
    name: "roll_deg",
    label: "Roll error",
    description: "The error in roll: as given, or with `--limit-hz` the signed one that reaches the limit.",
  },
  {
    name: "max_shift",
    label: "Largest shift",
    description: "The largest size of the parameter's change under that error.",
  },
  {
    name: "at_t_s",
    label: "At",
    description: "When the shift is largest. The Monte Carlo is run where the parameter is most sensitive.",
  },
  ...AT_BEAM,
  {
    name: "any_sign_shift",
    label: "With the worst signs",
    description: "The largest shift for the same angles with any signs.",
  },
  {
    name: "max_displacement_m",
    label: "Largest displacement",
    description: "How far the beam's target moves at most.",
  },
  ...TIME_COLUMNS,
  ...AIM_COLUMNS,
  STATUS_COLUMN,
  { name: "commanded", label: "Commanded", description: "With `--series`, the parameter without the error." },
  { name: "shift", label: "Shift", description: "With `--series`, its change under the error." },
  { name: "displacement_m", label: "Displacement", description: "With `--series`, how far the beam's target moves." },
  ...SHARE_COLUMNS.map((column) =>
    column.name === "flag" ? { ...column, description: `${column.description} ${UNBOUNDED}` } : column,
  ),
  { name: "count", label: "Trials", description: "With `--sigma-deg`, how many trials have a target." },
  {
    name: "mean",
    label: "Mean",
    description: "The mean shift over the trials, whose errors are independent and normal.",
  },
  { name: "std", label: "σ, Monte Carlo", description: "The shifts' standard deviation." },
  { name: "linear_mean", label: "Mean, linear", description: "The mean that the parameter's slope predicts." },
  { name: "linear_std", label: "σ, linear", description: "The standard deviation that its slope predicts." },
  { name: "pN", label: "Percentile N", description: "The shifts' Nth percentile: `p5`, `p50` and `p95`." },
  { name: "abs_p99_7", label: "99.7 % of sizes", description: "The size that 99.7 % of the shifts stay within." },
  { name: "limit_hz", label: "Limit", description: "With `--limit-hz`, the shift of the centroid that is allowed." },
  {
    name: "max_error_deg",
    label: "Largest error",
    description: "The largest error of either sign that keeps within the limit; for `all`, on each axis at once.",
  },
  {
    name: "misses_earth_deg",
    label: "Misses the Earth at",
    description: "The error at which a beam leaves the Earth, if that comes before the limit.",
  },
];
