// The IERS's finals2000A files (.all, .data and .daily): one day a line, of which the Bulletin A columns are read.
import { type EarthOrientation, InputError } from "@sardop/core";
import { ARCSECOND, taiMinusUtc } from "@sardop/frames";
import type { MissionReader } from "./reader.js";

const DAY = /^[\s\d]{3,9}?(\d{5})\.00(?!\d)\s*(.*)$/;
const NUMBER = String.raw`\s*(-?\d*\.\d{6,7}?)(?!\d)`;
const VALUES = new RegExp(`^[IP]${NUMBER.repeat(4)}\\s*([IP])\\s*(-?\\d*\\.\\d{7})`, "i");
/** Arcseconds and seconds. The pole has stayed within 0.7″, and leap seconds keep UT1 − UTC within 0.9 s. */
const MOST = { pole: 10, ut1MinusUtc: 100 };

export function finalsReader(text: string, source: string): MissionReader | undefined {
  const lines = text.split("\n");
  if (!lines.slice(0, 200).some((line) => VALUES.test(DAY.exec(line)?.[2] ?? ""))) return undefined;
  return {
    holds: "Earth orientation",
    read() {
      const values: EarthOrientation[] = [];
      let [firstDay, firstPredictedDay] = [NaN, Infinity];
      lines.forEach((line, index) => {
        const refuse = (problem: string): never => {
          throw new InputError(problem, { place: { source, line: index + 1 }, fix: "Download the file again." });
        };
        const [, date, rest] = DAY.exec(line) ?? [];
        // The last lines have dates alone.
        if (!rest) return;
        const day = Number(date);
        const [, x, , y, , flag, ut1MinusUtc] = VALUES.exec(rest) ?? refuse("This line is cut off or malformed.");
        if (values.length === 0) firstDay = day;
        if (day !== firstDay + values.length) refuse(`Day ${day} follows day ${firstDay + values.length - 1}.`);
        if (flag.toUpperCase() === "P") firstPredictedDay = Math.min(firstPredictedDay, day);
        if (!(Math.hypot(Number(x), Number(y)) <= MOST.pole && Math.abs(Number(ut1MinusUtc)) <= MOST.ut1MinusUtc))
          refuse("The pole or UT1 − UTC on this line is far beyond any that has been seen.");
        values.push({
          ut1MinusTai: Number(ut1MinusUtc) - taiMinusUtc(day),
          poleX: Number(x) * ARCSECOND,
          poleY: Number(y) * ARCSECOND,
        });
      });
      if (values.length < 2)
        throw new InputError("The file holds a single day.", { place: { source }, fix: "Give the whole file." });
      const leap = values.findIndex(
        ({ ut1MinusTai }, day) => Math.abs(ut1MinusTai - values[Math.max(0, day - 1)].ut1MinusTai) > 0.5,
      );
      const note = `Day ${firstDay + leap} follows a leap second that this version does not know. Times within two days of it, or on both sides of it, are up to 1 s off.`;
      return { earthOrientation: { firstDay, firstPredictedDay, values }, notes: leap < 0 ? [] : [note] };
    },
  };
}
