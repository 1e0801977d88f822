import type { Column } from "@sardop/table";

export const CHECK_COLUMNS: readonly Column[] = [
  {
    name: "quantity",
    dimension: "quantity",
    label: "Quantity",
    text: true,
    description: "What is compared, such as `fm_rate`, `geolocation`, `centroid` or `line_and_sample`.",
  },
  { name: "unit", label: "Unit", text: true, description: "Of the row's values." },
  { name: "count", label: "Records", description: "How many of the product's records are compared." },
  { name: "mean", label: "Mean", description: "The mean of ours minus the product's." },
  { name: "rms", label: "rms", description: "The root mean square of that difference." },
  { name: "max", label: "Largest", description: "Its largest size." },
  {
    name: "expected_max",
    label: "Expected at most",
    description: "The largest size that is expected for this kind of product.",
  },
  { name: "verdict", label: "Verdict", text: true, description: "`ok`, or `exceeded`, which makes the exit status 1." },
];
