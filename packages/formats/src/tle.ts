// Two-line element sets, with or without a line of title.
import { type ElementSet, InputError } from "@sardop/core";
import { fromUtcDay } from "@sardop/frames";
import { type CatalogueEntry, catalogueReader } from "./element-sets.js";
import type { MissionReader } from "./reader.js";

interface Line {
  readonly text: string;
  readonly line: number;
}

// Fields are found by their shapes and not their columns, because mail and web pages squeeze spaces.
const FIRST_START = /^1\s+([A-Z]\d{4}|\d{1,5})[A-Z]?\s.*\d\.\d{4}/i;
const SECOND_START = /^2\s+([A-Z]\d{4}|\d{1,5})\s+\d+\./i;
const POWER = String.raw`[-+]?\d{4,5}[-+ ]\d`;
const FIRST = new RegExp(
  String.raw`\s(?<year>\d\d)(?<day>[ \d]{2}\d)(?<fraction>\.\d{8})\s+[-+]?\d?\.\d{8}\s+(?:${POWER}\s+)?(?<bstar>${POWER})\s+(?:(?<type>\d)\s+)?\d{1,5}$`,
);
const SECOND =
  /^2\s+\w+\s+(\d+\.\d{4})\s+(\d+\.\d{4})\s+(\d{7})\s+(\d+\.\d{4})\s+(\d+\.\d{4})\s+(\d+\.\d{8})\s*\d{1,6}$/;
/** Alpha-5 numbers go on from 100000 with a letter, passing over I and O. */
const ALPHA = "ABCDEFGHJKLMNPQRSTUVWXYZ";

export function tleReader(text: string, source: string): MissionReader | undefined {
  const lines = text
    .split("\n")
    .map((raw, index): Line => ({ text: raw.replaceAll("\u00A0", " ").trim(), line: index + 1 }))
    .filter((line) => line.text !== "" && !line.text.startsWith("#"));
  if (
    !lines
      .slice(0, 200)
      .some((line) => FIRST_START.test(line.text) && /\s\d\d[ \d]{2}\d\.\d{8}\s+[-+]?0?\./.test(line.text))
  )
    return undefined;

  const entries = lines.flatMap((first, index): CatalogueEntry[] => {
    const [before, second] = [index > 0 ? lines[index - 1] : undefined, lines.at(index + 1)];
    const place = { source, line: first.line };
    const id = FIRST_START.exec(first.text)?.[1].toUpperCase();
    const lone = id
      ? SECOND_START.exec(second?.text ?? "")?.[1].toUpperCase() !== id
      : SECOND_START.test(first.text) && !FIRST_START.test(before?.text ?? "");
    if (lone || (!second && !SECOND_START.test(first.text) && /^[12](\s|$)/.test(first.text))) {
      throw new InputError("This line of an element set lacks its partner of the same number.", {
        place,
        fix: "Is the file cut off?",
      });
    }
    if (!id || !second) return [];
    const title = before && !SECOND_START.test(before.text) ? [before.text.replace(/^0\s+/, "")] : [];
    const number = ALPHA.includes(id[0]) ? `${10 + ALPHA.indexOf(id[0])}${id.slice(1)}` : String(Number(id));
    return [
      {
        names: [number, ...title, ...(ALPHA.includes(id[0]) ? [id] : [])],
        place,
        read: () => elementSet(first, second, source),
      },
    ];
  });
  return catalogueReader(entries, source);
}

function elementSet(first: Line, second: Line, source: string): ElementSet {
  const fields = ({ text, line }: Line, pattern: RegExp): RegExpExecArray => {
    const refuse = (problem: string): never => {
      throw new InputError(problem, {
        place: { source, line },
        fix: "Copy the element set again, whole and unchanged.",
      });
    };
    // Some files carry remarks after column 69.
    const body = /^.{69}\s/.test(text) ? text.slice(0, 69) : text;
    const found = pattern.exec(body) ?? refuse("This line of the element set is cut off or malformed.");
    const digits = body.slice(0, -1).replaceAll("-", "1").match(/\d/g) ?? [];
    const sum = digits.reduce((total, digit) => total + Number(digit), 0) % 10;
    if (sum !== Number(body.at(-1)))
      refuse(`This line's checksum is ${body.slice(-1)}, but its digits give ${sum}; it is damaged or cut off.`);
    if (found.groups?.type === "4") refuse("This element set is for SGP4-XP, which is another theory than SGP4.");
    return found;
  };
  const { year, day, fraction, bstar } = fields(first, FIRST).groups ?? {};
  const [inclinationDeg, raanDeg, eccentricity, argumentOfPerigeeDeg, meanAnomalyDeg, revolutionsPerDay] = fields(
    second,
    SECOND,
  )
    .slice(1)
    .map(Number);
  const newYear = Date.UTC(Number(year) + (Number(year) < 57 ? 2000 : 1900), 0, 1) / 86_400_000 + 40_587;
  if (newYear < 41_317 || Number(day) > 366) {
    throw new InputError(`The epoch ${year}${day}${fraction} is before 1972, or not in the calendar.`, {
      place: { source, line: first.line },
      fix: "Give a later element set.",
    });
  }
  return {
    epoch: fromUtcDay(newYear + Number(day) - 1, Math.round(Number(fraction) * 86_400e6) / 1e6),
    revolutionsPerDay,
    eccentricity: eccentricity / 1e7,
    inclinationDeg,
    raanDeg,
    argumentOfPerigeeDeg,
    meanAnomalyDeg,
    bstar: Number(`${bstar.slice(0, -2)}e${Number(bstar.slice(-2)) - 5}`),
  };
}
