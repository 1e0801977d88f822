import { type Epoch, InputError } from "@sardop/core";
import { UNIX_DAY, parseCalendar, refuseTimestamp } from "./calendar.js";
import { DAY, later } from "./epoch.js";
import { FIRST_UTC_DAY, taiMinusUtc } from "./leap-seconds.js";

/** Reads a timestamp as `parseCalendar` does. Second 60 is valid where there was a leap second. */
export function parseUtc(text: string): Epoch {
  const { day, minute, second } = parseCalendar(text);
  if (second >= 60 + (minute === 1439 ? taiMinusUtc(day + 1) - taiMinusUtc(day) : 0)) {
    refuseTimestamp(text, "is not a leap second", "Keep the seconds below 60.");
  }
  return fromUtcDay(day, minute * 60 + second);
}

/** Seconds into a UTC day, which is given as a modified Julian day. */
export function fromUtcDay(day: number, seconds: number): Epoch {
  return later({ day, seconds: 0 }, taiMinusUtc(day) + seconds);
}

/** ISO 8601, rounded to `decimals` (0 to 9) digits of a second. */
export function formatUtc(epoch: Epoch, decimals = 6): string {
  const perSecond = 10 ** decimals;
  let { day } = epoch;
  let ticks = Math.round(epoch.seconds * perSecond) - taiMinusUtc(day) * perSecond;
  if (ticks < 0) ticks += (DAY + taiMinusUtc(day) - taiMinusUtc(--day)) * perSecond;

  const minute = Math.min(1439, Math.floor(ticks / (60 * perSecond)));
  if (day !== last.day || minute !== last.minute) last = { day, minute, text: minuteText(day, minute) };
  const within = ticks - minute * 60 * perSecond;
  const second = Math.floor(within / perSecond);
  const fraction = decimals > 0 ? `.${String(within - second * perSecond).padStart(decimals, "0")}` : "";
  return `${last.text}${second < 10 ? "0" : ""}${second}${fraction}Z`;
}

/** Rows mostly follow one another within a minute, and the calendar is the costly part. */
let last = { day: NaN, minute: NaN, text: "" };

function minuteText(day: number, minute: number): string {
  const calendar = new Date((day - UNIX_DAY) * DAY * 1000 + 60_000 * minute);
  if (!(day >= FIRST_UTC_DAY && calendar.getUTCFullYear() <= 9999)) {
    throw new InputError("A time lies outside the years 1972 to 9999.", { fix: "Times count from the epoch." });
  }
  return calendar.toISOString().slice(0, 17);
}
