import { InputError, isInputError, type MissionData, type Place } from "@sardop/core";
import { readMission } from "@sardop/formats";

/** What a scenario needs of the program around it: a file system or dropped files, and a way to tell the user. */
export interface Host {
  /** A path's full form. It counts from the file `from`, or without one from where the user is. */
  resolve(path: string, from?: string): string;
  /** Throws an `InputError` that says why it cannot. */
  read(path: string): Promise<Uint8Array>;
  note(message: string): void;
}

/** A file that a result rests on. */
export interface InputFile {
  readonly path: string;
  readonly sha256: string;
}

export interface MissionFile extends InputFile {
  /** As the user wrote it. */
  readonly source: string;
  readonly data: MissionData;
}

/** Reads each mission file once, however many keys name it. */
export class MissionFiles {
  readonly host: Host;
  private readonly loaded = new Map<string, MissionFile>();

  constructor(host: Host) {
    this.host = host;
  }

  /** `asked` is the place that names the file, to which a failure to read it is traced. */
  async load(path: string, source: string, asked: Place): Promise<MissionFile> {
    const known = this.loaded.get(path);
    if (known) return known;
    const bytes = await this.host.read(path).catch((error: unknown) => {
      throw isInputError(error) ? new InputError(error.problem, { ...error.details, place: asked }) : error;
    });
    return this.add(path, source, bytes);
  }

  async add(path: string, source: string, bytes: Uint8Array): Promise<MissionFile> {
    const data = readMission(bytes, source);
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>));
    const sha256 = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
    const file = { path, source, sha256, data };
    for (const note of data.notes) this.host.note(`${source}  ${note}`);
    this.loaded.set(path, file);
    return file;
  }
}
