// The rows of a search: each target's times, within the limits that the scenario sets.
import { degrees, imagesOf, imageSpan, type Interval } from "@sardop/core";
import { list } from "@sardop/core/internal";
import { searchLimitsOf } from "@sardop/document";
import { type Crossings, isPlainPath, looksAt, type Radar } from "@sardop/doppler";
import type { Mission, MissionAims } from "@sardop/mission";
import type { SearchPart } from "./search-parts.js";
import { computableTargetAt, namesTargets, targetAt, whyPlaceless } from "./targets.js";

type Rows = Pick<Crossings, "target" | "t">;

/** By target, then by time. A time is NaN in the one row of a target that has none and is kept all the same. */
export interface Findings extends Rows {
  readonly remarks: readonly string[];
}

/** Rows that are tried against the limits at a time. */
const BATCH = 16_384;

/** Whether the rows say unasked where their targets lie in a product's image. */
export function seeksInImage(mission: Mission): boolean {
  const { product, times } = mission;
  const hasImage = product !== undefined && imagesOf(product).length > 0;
  return hasImage && times.searchDoppler === 0 && isPlainPath(mission) && namesTargets(mission);
}

/** `inImage` searches the whole of the product's image, and keeps a row for a target that it never passes. */
export function search(mission: Mission, radar: Radar, aimed: MissionAims, inImage: boolean): Findings {
  const { count, pixels } = aimed;
  if (pixels)
    return { target: Uint32Array.from(pixels.keys()), t: Float64Array.from(pixels, ({ t }) => t), remarks: [] };

  const whole = {
    first: 0,
    count,
    interval: inImage ? widenedToImage(mission) : mission.times,
    opens: true,
    closes: true,
  };
  const { served, ...rows } = searchPart(mission, radar, aimed, whole, inImage);
  return { ...rows, remarks: missedRemarks(mission, count - served, count) };
}

/** `served` counts the targets that have a row. */
export function searchPart(
  mission: Mission,
  radar: Radar,
  aimed: MissionAims,
  { first, count, interval, opens, closes }: SearchPart,
  inImage = false,
): Rows & { served: number } {
  const { times, scenario } = mission;
  const positions = new Float64Array(3 * count);
  for (let index = 0; index < count; index++)
    positions.set(radar.setup.earth.toCartesian(computableTargetAt(aimed, first + index)), 3 * index);
  const all = radar.zeroDopplerBatch({ positions }, interval, { doppler: times.searchDoppler });
  for (let row = 0; row < all.target.length; row++) all.target[row] += first;
  const isPlaced = (index: number): boolean => whyPlaceless(aimed, index) === undefined;
  const limits = searchLimitsOf(scenario.time);
  // The next part finds a time at which the two meet.
  const placed = kept(all, (row) => isPlaced(all.target[row]) && (closes || all.t[row] < interval.stop));
  const found = limits.length > 0 ? withinLimits(placed, mission, radar, aimed) : placed;

  const hasRow = new Uint8Array(count);
  for (const index of found.target) hasRow[index - first] = 1;
  const keepsAll = inImage && limits.length === 0;
  const timeless: number[] = [];
  let served = 0;
  for (let index = first; index < first + count; index++) {
    if (hasRow[index - first]) served++;
    else if (opens && (keepsAll || !isPlaced(index))) timeless.push(index);
  }
  return { ...withTimeless(found, timeless), served: served + timeless.length };
}

export function missedRemarks({ scenario, times }: Mission, missed: number, count: number): string[] {
  const keys = searchLimitsOf(scenario.time).map((name) => `time.${name}`);
  const within = keys.length > 0 ? ` and within ${list(keys, "and")}` : "";
  const remark = `${missed} of ${count} targets never have a centroid of ${times.searchDoppler} Hz above the horizon in this interval${within}.`;
  return missed > 0 ? [remark] : [];
}

/** An image's first and last pixels lie a little beyond its acquisition, which is the default interval. */
function widenedToImage({ product, times, orbit: { span } }: Mission): Interval {
  if (!product) return times;
  const spans = imagesOf(product).map(imageSpan);
  const start = Math.max(span.start, Math.min(times.start, ...spans.map((each) => each.start)));
  const stop = Math.min(span.stop, Math.max(times.stop, ...spans.map((each) => each.stop)));
  const { acquisition } = product;
  const isWhole =
    times.start <= Math.max(acquisition.start, span.start) && times.stop >= Math.min(acquisition.stop, span.stop);
  return isWhole ? { start, stop } : times;
}

function withinLimits(rows: Rows, { scenario }: Mission, radar: Radar, aimed: MissionAims): Rows {
  const { side, min_incidence_deg = 0, max_incidence_deg = 90 } = scenario.time;
  const [least, most] = [min_incidence_deg, max_incidence_deg].map(degrees);
  const passes = new Uint8Array(rows.t.length);
  for (let first = 0; first < passes.length; first += BATCH) {
    const targets = Array.from(rows.target.subarray(first, first + BATCH), (index) => targetAt(aimed, index));
    const looks = looksAt(radar, targets, rows.t.subarray(first, first + BATCH));
    looks.incidence.forEach((incidence, row) => {
      const isOnSide = side === undefined || looks.side[row] > 0 === (side === "right");
      passes[first + row] = Number(isOnSide && incidence >= least && incidence <= most);
    });
  }
  return kept(rows, (row) => passes[row] === 1);
}

function kept(rows: Rows, keeps: (row: number) => boolean): Rows {
  const { target, t } = rows;
  if (target.every((_, row) => keeps(row))) return { target, t };
  return { target: target.filter((_, row) => keeps(row)), t: t.filter((_, row) => keeps(row)) };
}

/** With a row for each of these targets, which rise, in its place among the others. */
function withTimeless(rows: Rows, timeless: readonly number[]): Rows {
  if (timeless.length === 0) return rows;
  const length = rows.t.length + timeless.length;
  const [target, t] = [new Uint32Array(length), new Float64Array(length)];
  for (let at = 0, row = 0, next = 0; at < length; at++) {
    const isTimeless = next < timeless.length && !(rows.target[row] < timeless[next]);
    target[at] = isTimeless ? timeless[next++] : rows.target[row];
    t[at] = isTimeless ? NaN : rows.t[row++];
  }
  return { target, t };
}
