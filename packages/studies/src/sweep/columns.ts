import type { Column } from "@sardop/table";

export const ROW_COUNT_COLUMN: Column = {
  name: "row_count",
  label: "Rows",
  description: "With `--reduce`, how many of the study's rows this one stands for.",
};

export const INCOMPLETE_COLUMN: Column = {
  name: "incomplete",
  label: "Incomplete",
  text: true,
  description: "With `--reduce`, the columns that were empty in some of those rows.",
};

export const REASON_COLUMN: Column = {
  name: "reason",
  label: "Reason",
  text: true,
  description: "Why a combination has no result. Its `status`, if the study has one, is then `failed`.",
};
