// The one way from a path to a reader. Each file is read once, however many steps and keys ask for it.
import { type Holding, InputError, isInputError, type MissionData, type Place, type Reader } from "@sardop/core";
import {
  type Content,
  findFiles,
  type FoundFile,
  knownFormats,
  type OpenedFile,
  READER,
  type ReadOptions,
} from "@sardop/formats";
import { entriesOf, type Registry } from "@sardop/registry";
import type { Host } from "./host.js";

/** A file in a known format, alone or in a folder or an archive. */
export interface Member extends Omit<FoundFile, "open"> {
  open(): Promise<OpenedMember>;
}

export interface OpenedMember {
  readonly source: string;
  readonly holds: Holding;
  readonly readers: OpenedFile["readers"];
  /** What a result's record hashes. */
  readonly contents: OpenedFile["contents"];
  /** The same choices give the same object. */
  read(options: ReadOptions): MissionData;
}

/** What lies at a path. */
export interface StoredFile {
  readonly path: string;
  /** As the user wrote it. */
  readonly source: string;
  readonly members: readonly Member[];
}

export const HEIGHTS: readonly string[] = ["terrain", "geoid"];
const MOST_HASHED = 32 * 2 ** 20;

export class FileStore {
  readonly host: Host;
  /** Undefined for a registry of models alone, which reads the usual formats. */
  private readonly readers: readonly Reader[] | undefined;
  private readonly stored = new Map<string, StoredFile>();
  private readonly hashes = new Map<OpenedMember, Promise<string>>();

  constructor(host: Host, registry: Registry) {
    const readers = entriesOf(registry, READER);
    this.host = host;
    this.readers = readers.length > 0 ? readers : undefined;
  }

  refuseFormat(problem: string, source: string): never {
    throw new InputError(problem, { place: { source }, fix: knownFormats(this.readers) });
  }

  /** `asked` is the place that names the file, to which a failure to read it is traced. */
  async load(path: string, source: string, asked: Place, tiffs = false): Promise<StoredFile> {
    const known = this.stored.get(`${tiffs} ${path}`);
    if (known) return known;
    const content = await this.host.read(path).catch((error: unknown) => {
      throw isInputError(error) ? new InputError(error.problem, { ...error.details, place: asked }) : error;
    });
    const file = await this.add(path, source, content, tiffs);
    return file ?? this.refuseFormat("The file is in no format that sardop reads.", source);
  }

  /** Undefined where the content is in no mission format. */
  async add(path: string, source: string, content: Content, tiffs = false): Promise<StoredFile | undefined> {
    const beside = (other: string): Promise<Content | undefined> =>
      this.host.read(this.host.resolve(other, path)).catch(() => undefined);
    const found = await findFiles(content, source, { readers: this.readers, beside, tiffs });
    if (found.length === 0) return undefined;
    // A gzipped file is recorded as it lies on the disk.
    const whole =
      content instanceof Uint8Array && content[0] === 0x1f && found.length === 1 && found[0].source === source;
    const file = { path, source, members: found.map((each) => memberOf(each, whole ? content : undefined)) };
    this.stored.set(`${tiffs} ${path}`, file);
    // A grid of heights is read as it is needed, so what its reader has taken by now says little of it.
    const bytes = found.length === 1 && HEIGHTS.includes(found[0].holds) ? await bytesIfSmall(content) : undefined;
    if (bytes) this.hashes.set(await file.members[0].open(), Promise.resolve(await sha256([bytes])));
    return file;
  }

  /** The SHA-256 of these members, end to end. */
  async hash(members: readonly OpenedMember[]): Promise<string> {
    if (members.length > 1) return sha256(members.flatMap(({ contents }) => contents));
    const hash = this.hashes.get(members[0]) ?? sha256(members[0].contents);
    this.hashes.set(members[0], hash);
    return hash;
  }
}

async function bytesIfSmall(content: Content): Promise<Uint8Array | undefined> {
  if (content instanceof Uint8Array) return content.length <= MOST_HASHED ? content : undefined;
  return typeof content === "object" && "size" in content && content.size <= MOST_HASHED
    ? content.read(0, content.size)
    : undefined;
}

function memberOf(found: FoundFile, onDisk: Uint8Array | undefined): Member {
  const { source, holds, covers } = found;
  let opened: Promise<OpenedMember> | undefined;
  const open = async (): Promise<OpenedMember> => {
    const reader = await found.open();
    const readings = new Map<string, MissionData>();
    const read = (given: ReadOptions): MissionData => {
      const { satellite, length_unit, date_order, near, body_axes, reference_frame, scalar, turns } = given;
      const choices = {
        satellite,
        length_unit,
        date_order,
        body_axes,
        reference_frame,
        scalar,
        turns,
        ...(holds === "element sets" && { near }),
      };
      const options = holds === "product" ? {} : choices;
      const data = readings.get(JSON.stringify(options)) ?? reader.read(options);
      readings.set(JSON.stringify(options), data);
      return data;
    };
    const contents = onDisk ? [onDisk, ...reader.contents.slice(1)] : reader.contents;
    return { source, holds, readers: reader.readers, contents, read };
  };
  return { source, holds, covers, open: () => (opened ??= open()) };
}

async function sha256(contents: OpenedFile["contents"]): Promise<string> {
  const [first] = contents;
  const bytes =
    contents.length === 1 && typeof first !== "string" ? first : await new Blob(contents as BlobPart[]).arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
