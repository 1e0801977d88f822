/** A file that is read only in parts, such as a product's zip with its gigabytes of images. */
export interface LargeFile {
  readonly size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** The files in a folder and in the folders below it. Names are relative, with forward slashes. */
export interface Folder {
  readonly files: readonly { readonly name: string; read(): Promise<Uint8Array> }[];
}

export type Content = string | Uint8Array | LargeFile | Folder;

export interface Member {
  readonly source: string;
  readonly content: Uint8Array | string;
}
