import { extname } from "node:path";
import { InputError } from "@sardop/core";
import { list } from "@sardop/core/internal";
import {
  csvEncoding,
  encode,
  type Encoding,
  geojsonEncoding,
  jsonEncoding,
  netcdfFile,
  npyEncoding,
  type Shape,
  type Table,
} from "@sardop/table";
import { FORMATS, type OutputFlags } from "../flags.js";
import { Terminal } from "../terminal.js";
import { VERSION } from "../version.js";
import { terminalTable } from "./terminal-table.js";

export type Format = (typeof FORMATS)[number];

export type Piece = string | Uint8Array;

/** Those that write each block by itself, and so on any thread. */
export type BlockFormat = Exclude<Format, "table" | "nc">;

const FILE_FORMATS = FORMATS.filter((format) => format !== "table");
const BINARY: readonly Format[] = ["npy", "nc"];

export function chooseFormat({ format, out }: OutputFlags, { stdout }: Terminal): Format {
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { place: { source: "--out" }, fix });
  };
  const asked = format as Format | undefined;
  if (out === undefined && asked && BINARY.includes(asked) && stdout.isTTY)
    refuse(`A terminal cannot show .${asked}.`, "Name a file.");
  if (out === undefined) return asked ?? "table";
  const named = FILE_FORMATS.find((each) => `.${each}` === extname(out).toLowerCase());
  if (named && asked && named !== asked)
    refuse(`${out} is named as ${named}, but --format is ${asked}.`, "Leave --format out.");
  return (
    named ??
    asked ??
    refuse(
      `The name "${out}" gives no format that sardop writes.`,
      `End it in ${list(FILE_FORMATS.map((each) => `.${each}`))}, or add --format.`,
    )
  );
}

/** `about` is what a JSON result records beside its rows. */
export function encodingOf(
  table: Table,
  format: BlockFormat,
  about: object,
  shapes: readonly Shape[] = [],
): Encoding<Piece> {
  if (format === "geojson") return geojsonEncoding(table, withVersion(about), shapes);
  if (format === "npy") return npyEncoding(table);
  const text = format === "csv" ? csvEncoding(table) : jsonEncoding(table, withVersion(about));
  return { ...text, body: (block, first) => text.bytes?.(block, first) ?? text.body(block, first) };
}

export function withVersion(about: object): { sardop: string } {
  return { sardop: VERSION, ...about };
}

/** The whole output, piece by piece, from this thread alone. */
export function render(table: Table, format: Format, about: object, { stdout }: Terminal): Iterable<Piece> {
  if (format === "nc") return netcdfFile(table, withVersion(about)).pieces();
  return format === "table" ? terminalTable(table, stdout.columns) : encode(table, encodingOf(table, format, about));
}
