import { InputError } from "@sardop/core";
import { DAY } from "./epoch.js";

/** The modified Julian day of 1970-01-01. `Date` serves only as a calendar of whole days. */
export const UNIX_DAY = 40_587;

const MONTHS = "january february march april may june july august september october november december".split(" ");

const CLOCK =
  String.raw`(?:(?:T|,?\s+|_)(?<hour>\d\d?):?(?<minute>\d\d)(?::?(?<second>\d\d(?:[.,]\d*)?))?\s*(?<half>[AP]M)?)?` +
  String.raw`\s*(?:Z|UTC|GMT)?\s*(?:(?<sign>[-+])(?<zoneHour>[01]\d):?(?<zoneMinute>[0-5]\d)?)?$`;

/** Every spelling here leaves no doubt about day and month. */
const SPELLINGS = [
  String.raw`(?<year>\d{4})[-/.](?:(?<month>\d\d?|[a-z]{3,9})[-/.](?<date>\d\d?)|(?<ordinal>\d{3}))`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)(?=T)`,
  String.raw`(?:[a-z]{3},\s*)?(?<date>\d\d?)[-\s]+(?<month>[a-z]{3,9})\.?[-\s]+(?<year>\d{4})`,
  String.raw`(?<month>[a-z]{3,9})\.?\s+(?<date>\d\d?),?\s+(?<year>\d{4})`,
].map((date) => new RegExp(`^${date}${CLOCK}`, "i"));

export function refuseTimestamp(
  text: string,
  why: string,
  fix = "Write it year first, like 2026-03-01T12:00:00Z.",
): never {
  throw new InputError(`is ${JSON.stringify(text)}, which ${why}.`, { fix });
}

/**
 * Reads 2026-03-01T12:00:00.5Z and its kin: a space for the T, a day of the year (2026-060), no separators
 * (20260301T120000), a month's name (1 Mar 2026), AM or PM, or an offset (+01:00), which is taken off.
 * The day is a modified Julian day.
 */
export function parseCalendar(text: string): { day: number; minute: number; second: number } {
  const plain = text.normalize("NFKC").trim();
  const spelling = SPELLINGS.find((pattern) => pattern.test(plain));
  const fields: Partial<Record<string, string>> =
    spelling?.exec(plain)?.groups ?? refuseTimestamp(text, "is not a timestamp");
  const field = (name: string, absent = 0): number => Number(fields[name]?.replace(",", ".") ?? absent);

  const named = fields.month?.toLowerCase() ?? "1";
  const month = /\d/.test(named) ? Number(named) - 1 : MONTHS.findIndex((name) => name.startsWith(named));
  const calendar = new Date(Date.UTC(field("year"), month, field("date", field("ordinal"))));
  if (field("year") < 1972)
    refuseTimestamp(text, "is before 1972", "UTC had no whole leap seconds then; give a later date.");
  if (calendar.getUTCFullYear() !== field("year") || (fields.month && calendar.getUTCMonth() !== month)) {
    refuseTimestamp(text, "is not in the calendar");
  }
  if (field("hour") > (fields.half ? 12 : 23) || field("minute") > 59) refuseTimestamp(text, "is not a time of day");

  const hour = fields.half ? (field("hour") % 12) + (fields.half.toUpperCase() === "PM" ? 12 : 0) : field("hour");
  const offset = (fields.sign === "-" ? -1 : 1) * (field("zoneHour") * 60 + field("zoneMinute"));
  const minutes = hour * 60 + field("minute") - offset;
  const day = calendar.getTime() / (DAY * 1000) + UNIX_DAY + Math.floor(minutes / 1440);
  return { day, minute: (minutes + 1440) % 1440, second: field("second") };
}
