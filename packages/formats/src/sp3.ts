// The IGS's SP3 format, versions a to d.
import { type Epoch, InputError, type MissionData, type StateVector, type Vec3 } from "@sardop/core";
import { elapsed, type TimeScale } from "@sardop/frames";
import { frameNamed } from "./frame-names.js";
import type { MissionReader } from "./reader.js";
import { entriesOf } from "./satellites.js";
import { earliest, timestampAt } from "./timestamp.js";

const HEADER = /^\s*#([a-d ])[PV ]\s*\d{4}(?:\s+\d+){4}\s+\d+\.\d+\s+(\d+)(.*)$/i;
const RECORD = /^([PV])([A-Z ][ \d]\d)\s*(-?\d*\.\d+)\s*(-?\d*\.\d+)\s*(-?\d*\.\d{6,7})/;
/** Galileo, QZSS and NavIC keep GPS time to nanoseconds. "CCC" is the blank of the versions that knew no other. */
const SCALES: Partial<Record<string, TimeScale>> = {
  ...{ GPS: "GPS", GAL: "GPS", QZS: "GPS", IRN: "GPS", CCC: "GPS" },
  ...{ BDT: "BDT", TAI: "TAI", UTC: "UTC", GLO: "UTC" },
};
const MANOEUVRE_COLUMN = 78;

export function sp3Reader(text: string, source: string): MissionReader | undefined {
  const lines = text.split("\n");
  const start = lines.slice(0, 200).findIndex((line) => HEADER.test(line));
  if (start < 0) return undefined;
  return {
    holds: "state vectors",
    read: ({ satellite } = {}) =>
      read(
        lines.map((line) => line.trim().toUpperCase()),
        start,
        satellite,
        source,
      ),
  };
}

function read(lines: string[], start: number, satellite: string | number | undefined, source: string): MissionData {
  const refuse = (index: number, problem: string, fix: string): never => {
    throw new InputError(problem, { place: { source, line: index + 1 }, fix });
  };
  const end = lines.findLastIndex((line) => line !== "");
  if (lines[end] !== "EOF") refuse(end, "The SP3 file is cut off: it does not end with EOF.", "Download it again.");
  const typeLine = lines.findIndex((line) => line.startsWith("%C"));
  const system = typeLine < 0 ? "CCC" : (lines[typeLine].split(/\s+/).at(3) ?? "");
  const scale =
    SCALES[system] ??
    refuse(
      typeLine,
      `The time system "${system}" is unknown.`,
      "SP3 allows GPS, GLO, GAL, BDT, QZS, IRN, TAI and UTC.",
    );

  const idOf = (line: string): string => line.slice(1, 4).replace(/^ /, "G").replace(" ", "0");
  const ids = new Set(
    lines
      .slice(start)
      .filter((line) => /^P[A-Z ][ \d]\d/.test(line))
      .map(idOf),
  );
  if (ids.size === 0) refuse(end, "The SP3 file holds no positions.", "Download it again.");
  const [{ names }] = entriesOf(
    [...ids].map((id) => ({ names: [id] })),
    satellite,
    source,
  );

  const arcs: { date: Epoch; position: Vec3; velocity?: Vec3; line: number }[][] = [[]];
  let [date, epochs, absent]: [Epoch | undefined, number, number] = [undefined, 0, 0];
  for (let index = start; index < end; index++) {
    const line = lines[index];
    if (line.startsWith("*")) {
      const [year, month, day, hour, minute, second = ""] = line.slice(1).trim().split(/\s+/);
      const clock = `${hour}:${`0${minute}`.slice(-2)}:${second.replace(/^\d?(?=\.)/, (digit) => digit.padStart(2, "0"))}`;
      date = timestampAt(`${year}-${month}-${day} ${clock}`, "The epoch", { source, line: index + 1 }, scale);
      epochs++;
    }
    if (!date || !/^[PV]/.test(line) || idOf(line) !== names[0]) continue;
    const [, kind, , ...numbers] =
      RECORD.exec(line) ?? refuse(index, "This record does not hold three numbers.", "Was the file edited?");
    const [x, y, z] = numbers.map((number) => Number(`${number}e${kind === "P" ? 3 : -1}`));
    const last = arcs[arcs.length - 1].at(-1);
    // Zeros mark a value that is bad or absent.
    if (x === 0 && y === 0 && z === 0) absent += kind === "P" ? 1 : 0;
    else if (kind === "V" && last?.date === date) last.velocity = [x, y, z];
    else if (kind === "P") {
      if (line[MANOEUVRE_COLUMN] === "M" && last) arcs.push([]);
      arcs[arcs.length - 1].push({ date, position: [x, y, z], line: index + 1 });
    }
  }
  if (arcs[0].length === 0)
    refuse(start, `Every position of ${names[0]} is marked as absent.`, "Choose another satellite or file.");

  const [, , declared, rest] = HEADER.exec(lines[start]) ?? [];
  const frame = rest.split(/\s+/).map(frameNamed).find(Boolean);
  const epoch = earliest(arcs.flat().map((record) => record.date));
  const toVector = ({ date: at, ...state }: (typeof arcs)[number][number]): StateVector => ({
    t: elapsed(epoch, at),
    ...state,
  });
  const notes = [
    Number(declared) === epochs ? "" : `The header declares ${declared} epochs, and the file holds ${epochs}.`,
    absent > 0 ? `${absent} positions of ${names[0]} are marked as absent.` : "",
    system === "GLO" ? "GLONASS time is read as UTC, without Moscow's three hours." : "",
    frame ? "" : `The header names no known frame: "${rest.trim()}".`,
  ].filter(Boolean);
  return { epoch, names, segments: arcs.map((arc) => ({ frame, vectors: arc.map(toVector) })), notes };
}
