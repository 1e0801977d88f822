import type { CelestialFrame, Epoch, Interval, StateVector } from "@sardop/core";
import { formatUtc, later } from "@sardop/frames";

export interface OemHeader {
  readonly epoch: Epoch;
  readonly frame: CelestialFrame | "earth-fixed";
  /** The times of the first and last state vector. */
  readonly span: Interval;
  readonly name: string;
  readonly created: Date;
  readonly comments?: readonly string[];
}

/** An OEM 2.0 in KVN, line by line, with times to a nanosecond. The vectors must be in time order. */
export function* formatOem(
  header: OemHeader,
  vectors: Iterable<Required<Omit<StateVector, "line">>>,
): Generator<string> {
  const { epoch, frame, span, name, created, comments = [] } = header;
  const time = (t: number): string => formatUtc(later(epoch, t), 9).slice(0, -1);
  const plain = (text: string): string => text.replace(/[^ -~]/g, "?").slice(0, 200);
  yield [
    "CCSDS_OEM_VERS = 2.0",
    ...comments.map((comment) => `COMMENT ${plain(comment)}`),
    `CREATION_DATE = ${created.toISOString().slice(0, 19)}`,
    "ORIGINATOR = sardop",
    "",
    "META_START",
    `OBJECT_NAME = ${plain(name)}`,
    "OBJECT_ID = UNKNOWN",
    "CENTER_NAME = EARTH",
    `REF_FRAME = ${frame === "earth-fixed" ? "ITRF2020" : frame}`,
    "TIME_SYSTEM = UTC",
    `START_TIME = ${time(span.start)}`,
    `STOP_TIME = ${time(span.stop)}`,
    "META_STOP\n\n",
  ].join("\n");
  // The standard allows sixteen digits.
  for (const { t, position, velocity } of vectors) {
    yield `${time(t)} ${[...position, ...velocity].map((value) => (value / 1000).toExponential(15)).join(" ")}\n`;
  }
}
