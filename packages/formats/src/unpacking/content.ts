export type ReadNow = (offset: number, length: number) => Uint8Array;

/** A file that is read only in parts, such as a product's zip with its gigabytes of images. */
export interface LargeFile {
  readonly size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
  /** The same with no waiting. Without it, an elevation model is read whole. */
  readonly readNow?: ReadNow;
  /** In place of `readNow`, where something must be waited for first. */
  prepare?(): Promise<ReadNow | undefined>;
}

/** The files in a folder and in the folders below it. Names are relative, with forward slashes. */
export interface Folder {
  readonly files: readonly {
    readonly name: string;
    read(): Promise<Uint8Array>;
    /** Lets a file be recognised by its first bytes, and a large one be read in parts. */
    open?(): Promise<LargeFile>;
  }[];
}

/** A file in a folder or an archive. */
export interface PackedFile {
  readonly name: string;
  readonly open: () => Promise<LargeFile>;
}

/** How much of a file is read to recognise it. */
export const HEAD_BYTES = 2 ** 17;

/** Of a folder or archive, with those within it. A satellite's restituted orbits come to 6,000 files a year. */
export const MOST_MEMBERS = 50_000;

export type Content = string | Uint8Array | LargeFile | Folder;

export interface Member {
  readonly source: string;
  readonly content: Uint8Array | string;
}
