import { type Agreement, checkFmRate, checkGeolocation } from "@sardop/analysis";
import { zeroDoppler } from "@sardop/attitude-zero-doppler";
import { InputError } from "@sardop/core";
import { wgs84 } from "@sardop/earth-wgs84";
import type { Mission } from "../mission.js";
import { radarOf } from "../radar.js";
import { type Cell, smallTable, type Table, type TableOptions } from "./table.js";

const COLUMNS = ["quantity", "unit", "count", "mean", "rms", "max", "expected_max", "verdict"];

/** One row for each quantity that the product annotates: how far ours lies from it, and whether that is as expected. */
export function checkTable(mission: Mission, options: TableOptions = {}): Table {
  const { product } = mission;
  if (!product) {
    throw new InputError("There is no product to check against.", {
      fix: "Give a Sentinel-1 annotation as the source.",
    });
  }
  // A product is laid out in zero-Doppler geometry, wherever its antenna pointed.
  const attitude = zeroDoppler();
  const asGiven = radarOf(mission, { attitude, orbit: mission.orbitPreferring({ velocities: "given" }) });
  const rows = [
    row("fm_rate", "ppm", 1e6, checkFmRate(radarOf(mission, { attitude }), product), product.agreement.fmRate),
    row("geolocation", "m", 1, checkGeolocation(asGiven, product, wgs84), product.agreement.geolocation),
  ].flat();
  const failures = rows.filter(({ verdict }) => verdict !== "ok").map(({ quantity }) => quantity);
  const remark =
    failures.length === 0
      ? `${product.name}: our geometry agrees with the product's as closely as expected.`
      : `${product.name}: our geometry differs from the product's by more than expected, in ${failures.join(" and ")}.`;
  return { ...smallTable(COLUMNS, rows, options), failed: failures.length > 0, remarks: () => [remark] };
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
