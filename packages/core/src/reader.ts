// The contract of a file format's reader. The built-in readers have this same form.
import type { AttitudeChoices, Epoch, FileChoices, MissionData, Product } from "./mission-data.js";

/** What a format is for, which decides how a file of it is used as a source. */
export type Holding =
  | "state vectors"
  | "element sets"
  | "initial state"
  | "product"
  | "attitude"
  | "Earth orientation"
  | "targets"
  | "gravity field"
  | "terrain"
  | "geoid";

/** The start of a file, after any unpacking. It is all that is read of a file until a reader claims it. */
export interface FileHead {
  /** The file's name, for messages. Inside a folder or an archive, its path there follows. */
  readonly source: string;
  /** Up to 128 KiB. */
  readonly firstBytes: Uint8Array;
  /** The same as text, with lines that end in "\n". It is empty where they are not text. */
  readonly head: string;
  /** The name of an XML document's outermost element, in small letters and without its prefix. */
  readonly root: string | undefined;
}

export interface ReaderFile extends FileHead {
  /** Bytes, after any unpacking. */
  readonly size: number;
  /** The whole file, decoded like `head`. Asking for it throws an `InputError` if the file is binary or too large. */
  readonly text: string;
  /** A part of a file of any size. */
  bytes(offset: number, length: number): Promise<Uint8Array>;
  /**
   * For a file that is too large to read for every run, such as an elevation model: a way to read its parts later,
   * with no waiting. Those parts are not in the hash that a result records.
   */
  onDemand(): Promise<(offset: number, length: number) => Uint8Array>;
  /** For a reader that `joins`: the other files that it recognised in the same folder or archive. */
  readonly companions: readonly ReaderFile[];
  /**
   * The file at a path that counts from this one's folder, if there is one within reach. It is part of the hash that a
   * result records, unless `recorded` is false.
   */
  beside(path: string, options?: { readonly recorded?: boolean }): Promise<ReaderFile | undefined>;
  /** Reads a timestamp in any ordinary spelling. The scale is UTC (the default), TAI, TT, TDB, GPS, BDT or UT1. */
  parseTime(text: string, options?: { readonly scale?: string; readonly line?: number }): Epoch;
  /** SI seconds, leap seconds included. */
  elapsed(from: Epoch, to: Epoch): number;
  /** Throws an `InputError` that is placed in this file. */
  refuse(problem: string, details?: { readonly fix?: string; readonly line?: number }): never;
}

export interface ReadChoices extends FileChoices, AttitudeChoices {
  /** Of a satellite's several element sets, the one nearest to this date is taken. Default: the latest. */
  readonly near?: Epoch;
}

/** What only `check` needs of a product. `agreement` must be there if any of the others is. */
export type Annotated = "fmRates" | "centroids" | "geolocationGrid" | "agreement";

/** `MissionData`, in which a reader may leave out what its format lacks. */
export interface Reading extends Omit<MissionData, "notes" | "product"> {
  readonly notes?: readonly string[];
  readonly product?: Omit<Product, Annotated> & Partial<Pick<Product, Annotated>>;
}

export interface Reader<Loaded = unknown> {
  readonly kind: "reader";
  readonly name: string;
  /** The format, in a few words. `sardop models` shows it, and so does the message about a file in no known format. */
  readonly description: string;
  /** Recorded in JSON results. */
  readonly version?: string;
  readonly holds: Holding;
  /** Set where the files that it recognises in a folder or archive make one whole, such as a product's sub-swaths. */
  readonly joins?: boolean;
  /** By content, and cheaply: it is asked about every file. Claim a damaged file too, so that `read` can say what is wrong. */
  recognises(file: FileHead): boolean;
  /** For a file that no reader claims, but that belongs to this format: what to give in its place. */
  advises?(file: FileHead): string | undefined;
  /** The dates that the header declares, so that a folder's other files need not be read. */
  covers?(file: FileHead): { readonly start: Epoch; readonly stop: Epoch } | undefined;
  /** Whatever must be waited for: importing a parser, `bytes` and `beside`. It runs once, before any `read`. */
  load?(file: ReaderFile): Promise<Loaded>;
  /** Plain data, and not a promise. Where a choice is lacking, it throws an `InputError` whose key names it. */
  read(file: ReaderFile, choices: ReadChoices, loaded: Loaded): Reading;
}

/** Adds the kind, and ties the type of `read`'s third argument to `load`'s result. */
export function defineReader<Loaded = undefined>(reader: Omit<Reader<Loaded>, "kind">): Reader<Loaded> {
  return { kind: "reader", ...reader };
}
