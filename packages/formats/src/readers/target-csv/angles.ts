// Latitudes and longitudes as people write them: 48.3969, 48,3969° N, N 48° 23.8', 48:23:49 or 482349N.
import type { Axis } from "./columns.js";

/** Degrees north or east, or else what is wrong with the text, to follow "which". */
export type Angle = number | { readonly fault: string; readonly swapped?: boolean };

const PLAIN = /^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?$/;
const LETTERS = { latitude: "ns", longitude: "ew" };
const HEMISPHERE = /^(north|south|east|west|[nsew])(?![a-z])|(?<![a-z])(north|south|east|west|[nsew])$/;
const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^${NUMBER}(?:\s*(?:°|deg|d)\s*|[\s:-]+|$)(?:${NUMBER}(?:\s*['m]\s*|[\s:-]+|$)(?:${NUMBER}\s*(?:"|''|s)?)?)?$`,
);
/** Degrees, minutes and perhaps seconds with nothing between them, as in aviation and NMEA. */
const RUN_TOGETHER = {
  latitude: /^(\d\d)(?:(\d\d(?:[.,]\d+)?)|(\d\d)(\d\d(?:[.,]\d+)?))$/,
  longitude: /^(\d{3})(?:(\d\d(?:[.,]\d+)?)|(\d\d)(\d\d(?:[.,]\d+)?))$/,
};

/** `scale` is what the heading makes of a number that names no hemisphere. No angle is large enough for a comma to group digits. */
export function angleIn(cell: string, axis: Axis, scale: number): Angle {
  if (PLAIN.test(cell)) return scale * decimal(cell);
  const text = plain(cell);
  if (PLAIN.test(text)) return scale * decimal(text);
  // In 48d23m49s the last letter is for seconds.
  const named = /m\s*[\d.,]+s$/.test(text) && !/^[nsew]/.test(text) ? null : HEMISPHERE.exec(text);
  const letter = named?.[0][0];
  const signed = (named ? text.replace(HEMISPHERE, "") : text).trim();
  const size = signed.replace(/^[-+]\s*/, "");
  const found = (letter ? RUN_TOGETHER[axis].exec(size) : null) ?? SEXAGESIMAL.exec(size);
  if (!found) return { fault: "is not an angle" };
  if (letter && !LETTERS[axis].includes(letter))
    return { fault: `is a ${axis === "latitude" ? "longitude" : "latitude"}`, swapped: true };
  if (letter && signed.startsWith("-")) return { fault: "has both a minus sign and a hemisphere" };

  const parts = found.slice(1).filter(Boolean).map(decimal);
  if (parts.slice(1).some((part) => part > 60)) return { fault: "has more than 60 minutes or seconds" };
  if (!parts.slice(0, -1).every(Number.isInteger)) return { fault: "has a fraction before its last part" };
  const degrees = parts.reduce((sum, part, place) => sum + part / 60 ** place, 0);
  if (letter) return "sw".includes(letter) ? -degrees : degrees;
  return (signed.startsWith("-") ? -degrees : degrees) * Math.sign(scale);
}

function decimal(text: string): number {
  return Number(text.includes(",") ? text.replace(",", ".") : text);
}

/** Undoes typography, a spreadsheet's text marker and an accountant's minus. */
function plain(cell: string): string {
  return cell
    .replace(/[º˚]/g, "°")
    .replace(/[″“”]/g, '"')
    .replace(/[′‘’´`]/g, "'")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/^\((.*)\)$/, "-$1")
    .trim();
}
