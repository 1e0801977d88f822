import { extname } from "node:path";
import { InputError } from "@sardop/core";
import { csvText, jsonText, type Table } from "@sardop/scenario";
import type { FORMATS, OutputFlags } from "../flags.js";
import { VERSION } from "../version.js";
import { terminalTable } from "./terminal-table.js";

export type Format = (typeof FORMATS)[number];

const EXTENSIONS: Partial<Record<string, Format>> = { ".csv": "csv", ".json": "json" };

export function chooseFormat({ format, out }: OutputFlags): Format {
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { place: { source: "--out" }, fix });
  };
  const asked = format as Format | undefined;
  if (out === undefined) return asked ?? "table";
  const named = EXTENSIONS[extname(out).toLowerCase()];
  if (named && asked && named !== asked)
    refuse(`${out} is named as ${named}, but --format is ${asked}.`, "Leave --format out.");
  return (
    named ??
    asked ??
    refuse(`The name "${out}" gives no format that sardop writes.`, "End it in .csv or .json, or add --format.")
  );
}

/** The text, piece by piece. `about` is what a JSON result records beside its rows. */
export function render(table: Table, format: Format, about: object): Iterable<string> {
  if (format === "table") return terminalTable(table);
  return format === "csv" ? csvText(table) : jsonText(table, { sardop: VERSION, ...about });
}
