import { statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, resolve } from "node:path";
import { amended, encode, type Encoding, netcdfFile, type Parts, type Shape, type Table } from "@sardop/table";
import type { Session } from "../session.js";
import type { Terminal } from "../terminal.js";
import type { Job } from "../threads/job.js";
import { madeInOrder } from "../threads/pool.js";
import { encodingOf, type Format, type Piece, render, withVersion } from "./format.js";
import { requireRoom } from "./room.js";
import { Spool } from "./spool.js";

/** Up to this many rows are gathered from the threads and then encoded. More are encoded where they are computed. */
const FEW_ROWS = 1000;

export interface Request {
  readonly format: Format;
  /** What the file records beside its rows. */
  readonly about: object;
  readonly shapes: readonly Shape[];
  /** Whether the rows will be asked for again afterwards. */
  readonly keep: boolean;
}

/** A table's output, with the work shared out where there is a job and the table has parts. Close it when done. */
export class Output {
  private readonly table: Table;
  private readonly path: string | undefined;
  private readonly job: Job | undefined;
  private readonly terminal: Terminal;
  private readonly spool: Spool;
  private gathering: Promise<Table> | undefined;

  constructor(table: Table, path: string | undefined, job: Job | undefined, { cwd, terminal }: Session) {
    this.table = table;
    this.path = path === undefined ? undefined : resolve(cwd, path);
    this.job = job;
    this.terminal = terminal;
    this.spool = new Spool(() => spoolFolder(this.path));
  }

  async *pieces({ format, about, shapes, keep }: Request): AsyncGenerator<Piece> {
    const { job, terminal } = this;
    const table = (await this.gatheredFor(format, keep)) ?? this.table;
    if (format === "table") yield* render(table, format, about, terminal);
    else if (format === "nc") {
      const file = netcdfFile(table, withVersion(about));
      if (this.path !== undefined) await requireRoom(this.path, table, file);
      yield* file.pieces();
    } else {
      const encoding = encodingOf(table, format, about, shapes);
      if (this.path !== undefined) await requireRoom(this.path, table, encoding);
      const { parts } = table;
      yield* parts && job ? shared(parts, { ...job, format }, encoding, terminal) : encode(table, encoding);
    }
  }

  /** The table with its rows computed, once, so that they can be read any number of times. */
  gathered(): Promise<Table> {
    const { table, job, spool, terminal } = this;
    const gather = async (): Promise<Table> => {
      if (!table.parts || !job) for (const block of table.blocks()) spool.add(block);
      else for await (const { block } of madeInOrder(table.parts, job, terminal)) if (block) spool.add(block);
      return amended(table, { parts: undefined, blocks: () => spool.blocks() });
    };
    return (this.gathering ??= gather());
  }

  close(): void {
    this.spool.close();
  }

  private async gatheredFor(format: Format, keep: boolean): Promise<Table | undefined> {
    const { table, path, job } = this;
    const { parts } = table;
    // These formats begin with a header that only the rows can tell.
    const readsTwice = format === "nc" || (format === "npy" && !parts?.numeric);
    const few = parts && job && parts.rows <= FEW_ROWS && !parts.ready;
    if (!(readsTwice || keep || few || (format === "table" && parts?.ready))) return undefined;
    // At least half of the columns fill the file, which the spool's copy doubles.
    const size = 8 * (parts?.rows ?? 0) * table.columns.length;
    if (readsTwice && path !== undefined) await requireRoom(path, table, { size });
    return this.gathered();
  }
}

/** The disk that the user chose for a large result is the one that is known to have room. */
function spoolFolder(path: string | undefined): string {
  const isDevice = path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === false;
  return path === undefined || isDevice ? tmpdir() : dirname(path);
}

async function* shared(parts: Parts, job: Job, encoding: Encoding<Piece>, terminal: Terminal): AsyncGenerator<Piece> {
  let head = [encoding.head];
  let bare = true;
  for await (const { pieces, rows } of madeInOrder(parts, job, terminal, encoding)) {
    yield* [...head, ...pieces];
    head = [];
    bare &&= rows === 0;
  }
  const tail = (bare ? encoding.bareTail : undefined) ?? encoding.tail;
  if (tail !== undefined) yield tail;
}
