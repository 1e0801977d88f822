import { type Agreement, checkCentroid, checkFmRate, checkGeolocation, checkPixels } from "@sardop/analysis";
import { measuredAttitude } from "@sardop/attitude-measured";
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { type AttitudeLaw, InputError, type Interval, type OrbitModel } from "@sardop/core";
import { list } from "@sardop/core/internal";
import { wgs84 } from "@sardop/earth-wgs84";
import { describeTime, type Mission, radarOf } from "@sardop/mission";
import { type Cell, smallTable, type Table, type TableOptions } from "@sardop/table";
import { refusePath } from "../sampling/path-keys.js";
import { CHECK_COLUMNS } from "./columns.js";

/** One row for each quantity that the product annotates: how far ours lies from it, and whether that is as expected. */
export function checkTable(mission: Mission, options: TableOptions = {}): Table {
  const { product, scenario } = mission;
  if (!product) {
    throw new InputError("There is no product to check against.", {
      fix: "Give a SAR product, such as one of Sentinel-1 or TerraSAR-X, as the source.",
    });
  }
  // That is how agencies work out what they annotate.
  refusePath(mission, "check");
  const { agreement } = product;
  const ownOrbit = scenario.product === undefined || scenario.orbit.file === scenario.product;
  // A product is laid out in zero-Doppler geometry, wherever its antenna pointed.
  const attitude = zeroDoppler();
  const annotated = product.fmRates.filter(({ coefficients }) => coefficients.some((term) => term !== 0));
  const fmRates = withinOrbit(annotated, mission.orbit);
  const unchecked = [
    ...(annotated.length < product.fmRates.length ? ["FM rates of zero are placeholders, and are left out."] : []),
    ...(product.unchecked ?? []),
  ];
  const points = withinOrbit(product.geolocationGrid, mission.orbit);
  const preferred = agreement.noisyVelocities && ownOrbit ? {} : { velocities: "given" };
  const grid = points.length > 0 && radarOf(mission, { attitude, orbit: mission.orbitPreferring(preferred) });
  const recorded = recordedAttitude(mission);
  const pointed = product.centroids.filter(({ t }) => recorded?.span && isWithin(t, recorded.span));
  const centroids = withinOrbit(pointed, mission.orbit);
  const allowed = agreement.geolocation + (ownOrbit ? 0 : agreement.otherOrbit);
  const pixels = grid ? checkPixels(grid, product, points) : undefined;
  const rows = [
    row("fm_rate", "ppm", 1e6, checkFmRate(radarOf(mission, { attitude }), fmRates), agreement.fmRate),
    grid ? row("geolocation", "m", 1, checkGeolocation(grid, points, wgs84), allowed) : [],
    row(
      "centroid",
      "Hz",
      1,
      checkCentroid(radarOf(mission, { attitude: recorded ?? attitude }), centroids),
      agreement.centroid,
    ),
    pixels
      ? row(
          "line_and_sample",
          "pixel",
          1,
          pixels,
          Number((allowed / pixels.metres + (agreement.pixels ?? 0)).toPrecision(2)),
        )
      : [],
  ].flat();
  if (rows.length === 0) {
    throw new InputError(["The product annotates nothing that can be checked.", ...unchecked].join(" "), {
      fix: unchecked.length > 0 ? "The other commands work on it all the same." : "Give a complete annotation.",
    });
  }

  const failures = rows.filter(({ verdict }) => verdict !== "ok").map(({ quantity }) => quantity);
  const remarks = [
    failures.length === 0
      ? `${product.name}: our geometry agrees with the product's as closely as expected.`
      : `${product.name}: our geometry differs from the product's by more than expected, in ${list(failures, "and")}.`,
    ownOrbit || !grid
      ? ""
      : "The orbit is not the product's own, so geolocation also shows how far the two orbits differ.",
    ...(agreement.reasons ?? []),
    ...unchecked,
    leftOut(fmRates, annotated, "FM rate records", "orbit"),
    leftOut(points, product.geolocationGrid, "grid points", "orbit"),
    leftOut(pointed, product.centroids, "centroid records", "attitude"),
    leftOut(centroids, pointed, "centroid records", "orbit"),
  ].filter(Boolean);
  return {
    ...smallTable(
      CHECK_COLUMNS.map(({ name }) => name),
      rows,
      options,
    ),
    descriptions: CHECK_COLUMNS,
    failed: failures.length > 0,
    remarks: () => remarks,
  };
}

function isWithin(t: number, { start, stop }: Interval): boolean {
  return t >= start && t <= stop;
}

/** An image may run on a little after its last state vector. An orbit that covers none of it gives its own error. */
function withinOrbit<Entry extends { readonly t: number }>(
  entries: readonly Entry[],
  orbit: OrbitModel,
): readonly Entry[] {
  const covered = entries.filter(
    ({ t }) => isWithin(t, orbit.span) && !orbit.gaps?.some(({ start, stop }) => t > start && t < stop),
  );
  return covered.length > 0 ? covered : entries;
}

function leftOut(kept: readonly unknown[], all: readonly unknown[], what: string, whose: string): string {
  const count = all.length - kept.length;
  return count === 0 ? "" : `${count} of ${all.length} ${what} lie outside the ${whose}'s times, and are left out.`;
}

/** A steering law says nothing of where the antenna really pointed. Only a record of it, which has a span, does. */
function recordedAttitude(mission: Mission): AttitudeLaw | undefined {
  if (mission.attitude.span) return mission.attitude;
  const samples = mission.productAttitude();
  return samples && measuredAttitude(samples, { describeTime: (t) => describeTime(mission.epoch, t) });
}

function row(
  quantity: string,
  unit: string,
  scale: number,
  found: Agreement | undefined,
  limit: number,
): Record<string, Cell>[] {
  if (!found) return [];
  const { count, mean, rms, max } = found;
  const expected_max = Number((limit * scale).toPrecision(12));
  const verdict = max <= limit ? "ok" : "exceeded";
  return [{ quantity, unit, count, mean: mean * scale, rms: rms * scale, max: max * scale, expected_max, verdict }];
}
