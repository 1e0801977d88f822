import { type Epoch, InputError } from "@sardop/core";
import { DAY, later } from "./epoch.js";
import { FIRST_UTC_DAY, taiMinusUtc } from "./leap-seconds.js";

/** The modified Julian day of 1970-01-01. `Date` serves only as a calendar of whole days. */
const UNIX_DAY = 40_587;

const TIMESTAMP = new RegExp(
  String.raw`^(?<year>\d{4})[-/.](?:(?<month>\d\d?)[-/.](?<date>\d\d?)|(?<ordinal>\d{3}))` +
    String.raw`(?:(?:T|\s+)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?)?` +
    String.raw`\s*(?:Z|UTC|(?<sign>[-+])(?<zoneHour>[01]\d):?(?<zoneMinute>[0-5]\d)?)?$`,
  "i",
);

/**
 * Reads a timestamp that starts with its year: 2026-03-01T12:00:00.5Z, with a space for the T, a day of the year
 * (2026-060), or an offset (+01:00). Without an offset it is UTC. Second 60 is valid where there was a leap second.
 */
export function parseUtc(text: string): Epoch {
  const refuse = (why: string, fix = "Write it year first, like 2026-03-01T12:00:00Z."): never => {
    throw new InputError(`is ${JSON.stringify(text)}, which ${why}.`, { fix });
  };
  const fields: Partial<Record<string, string>> = TIMESTAMP.exec(text.trim())?.groups ?? refuse("is not a timestamp");
  const field = (name: string, absent = 0): number => Number(fields[name]?.replace(",", ".") ?? absent);

  const calendar = new Date(Date.UTC(field("year"), field("month", 1) - 1, field("date", field("ordinal"))));
  if (field("year") < 1972) refuse("is before 1972", "UTC had no whole leap seconds then; give a later date.");
  if (calendar.getUTCFullYear() !== field("year") || (fields.month && calendar.getUTCMonth() !== field("month") - 1)) {
    refuse("is not in the calendar");
  }
  if (field("hour") > 23 || field("minute") > 59) refuse("is not a time of day");

  const offset = (fields.sign === "-" ? -1 : 1) * (field("zoneHour") * 60 + field("zoneMinute"));
  const minutes = field("hour") * 60 + field("minute") - offset;
  const day = calendar.getTime() / (DAY * 1000) + UNIX_DAY + Math.floor(minutes / 1440);
  const minute = (minutes + 1440) % 1440;
  if (field("second") >= 60 + (minute === 1439 ? taiMinusUtc(day + 1) - taiMinusUtc(day) : 0)) {
    refuse("is not a leap second", "Keep the seconds below 60.");
  }
  return later({ day, seconds: 0 }, minute * 60 + taiMinusUtc(day) + field("second"));
}

/** ISO 8601, rounded to `decimals` (0 to 9) digits of a second. */
export function formatUtc(epoch: Epoch, decimals = 6): string {
  const perSecond = 10 ** decimals;
  let { day } = epoch;
  let ticks = Math.round(epoch.seconds * perSecond) - taiMinusUtc(day) * perSecond;
  if (ticks < 0) ticks += (DAY + taiMinusUtc(day) - taiMinusUtc(--day)) * perSecond;

  const calendar = new Date((day - UNIX_DAY) * DAY * 1000);
  if (!(day >= FIRST_UTC_DAY && calendar.getUTCFullYear() <= 9999)) {
    throw new InputError("A time lies outside the years 1972 to 9999.", { fix: "Times count from the epoch." });
  }
  const minute = Math.min(1439, Math.floor(ticks / (60 * perSecond)));
  const second = ((ticks - minute * 60 * perSecond) / perSecond).toFixed(decimals);
  const clock = [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, "0")).join(":");
  return `${calendar.toISOString().slice(0, 10)}T${clock}:${Number(second) < 10 ? "0" : ""}${second}Z`;
}
