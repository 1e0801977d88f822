import { RangeFold, rangePolynomials, type Swath } from "@sardop/analysis";
import { degrees } from "@sardop/core";
import type { Aim, Beam, Radar, Status } from "@sardop/doppler";
import { aimAt, type Mission } from "@sardop/mission";
import { type Row, rowTable, type Table, type TableOptions } from "@sardop/table";
import { requireOptions } from "../contract/options.js";
import { timeColumns, timestamps } from "../sampling/instants.js";
import { isPastNadir, mirrored } from "../sampling/look-side.js";
import { roundingOf, samplingOf } from "../sampling/sampling.js";
import { parameterColumns } from "../sampling/columns.js";
import { Tally } from "../sampling/tally.js";
import { POLYNOMIALS_COLUMNS } from "./columns.js";
import { POLYNOMIALS_OPTIONS } from "./options.js";

/** Degrees of incidence to each side of a single beam. */
const HALF_SWATH = 2;

/** A row for each instant and parameter: Σ cₖ (τ − near_range_time_s)ᵏ across the swath that the aims span. */
export function polynomialsTable(mission: Mission, options: TableOptions & { readonly degree?: number } = {}): Table {
  const { degree = POLYNOMIALS_OPTIONS.properties.degree.default } = options;
  requireOptions(POLYNOMIALS_OPTIONS, options);
  const { order } = mission.scenario;
  const { radar, aimed } = samplingOf(mission);
  const { aims, given } = aimed;
  if ("targets" in aims)
    return mission.refuse(["aim", "targets"], "span no swath.", "Give a beam, like aim.incidence_deg=[30, 35].");
  const values = Object.values(given)[0] ?? new Float64Array();
  const edges = [-1, 1].map((side) =>
    values.reduce((best, value, index) => (side * value > side * values[best] ? index : best), 0),
  );
  const single = edges[0] === edges[1];
  if (single)
    mission.note(
      `aim is one beam, so the swath is taken as ${HALF_SWATH}° of incidence to each side. Two aims give its edges.`,
    );
  const names = parameterColumns(order);
  const rounding = roundingOf(mission);
  const terms = Array.from({ length: degree + 1 }, (_, k) => `c${k}`);

  function* rows(): Generator<Row> {
    const { times } = mission;
    for (let index = 0; index < times.count; index++) {
      const t = times.at(index);
      const swath = swathAt(
        radar,
        t,
        edges.map((edge) => aimAt(aims, edge)),
        single,
      );
      const fits = typeof swath === "string" ? swath : fitted(swath.facing, t, swath.span, { order, degree });
      const lead = { t_s: t, time_utc: timestamps(mission, [t])[0] };
      for (const [k, parameter] of names.entries()) {
        if (typeof fits === "string") {
          yield { ...lead, parameter, status: fits };
          continue;
        }
        const { validity, coefficients, residual } = fits[k];
        // Fitted to rounding, as a steered centroid is, the higher coefficients would look like values.
        const width = validity.stop - validity.start;
        const vanishes = coefficients.every((term, power) => Math.abs(term) * width ** power < rounding[parameter]);
        yield {
          ...{ ...lead, parameter, status: "ok", near_range_time_s: validity.start, far_range_time_s: validity.stop },
          ...Object.fromEntries(terms.map((name, power) => [name, vanishes ? 0 : coefficients[power]])),
          max_residual: residual,
        };
      }
      mission.progress((index + 1) / times.count);
    }
  }
  const tally = new Tally({
    "across-nadir": "the swath has both sides of nadir, where one range is two places",
    "range-folds": "the receiver sees two places of the swath at one delay",
  });
  const columns = [
    ...timeColumns(mission),
    "parameter",
    "status",
    "near_range_time_s",
    "far_range_time_s",
    ...terms,
    "max_residual",
  ];
  return {
    ...rowTable(columns, () => tally.watch(rows()), options),
    descriptions: POLYNOMIALS_COLUMNS,
    remarks: () => tally.remarks(),
  };
}

function fitted(...request: Parameters<typeof rangePolynomials>): ReturnType<typeof rangePolynomials> | "range-folds" {
  try {
    return rangePolynomials(...request);
  } catch (error) {
    if (error instanceof RangeFold) return "range-folds";
    throw error;
  }
}

/** The ranges between two edges, and the radar that finds them by range. */
function swathAt(
  radar: Radar,
  t: number,
  edges: readonly Aim[],
  widen: boolean,
): { facing: Radar; span: Swath } | Exclude<Status, "ok"> | "across-nadir" {
  const { height, squint } = edges[0] as Beam;
  const ranges: number[] = [];
  const sides = new Set<Radar>();
  const other = mirrored(radar);
  for (const [index, edge] of edges.entries()) {
    let seen = radar.observe(t, edge, { order: 1 });
    if (seen.status !== "ok") return seen.status;
    const facing = isPastNadir(radar, t, edge, seen) ? other : radar;
    if (widen) {
      const incidence = Math.min(degrees(89.9), seen.incidence + degrees(index ? HALF_SWATH : -HALF_SWATH));
      const beside = facing.observe(t, { incidence: Math.max(0, incidence), height, squint }, { order: 1 });
      if (beside.status === "ok") seen = beside;
    }
    sides.add(facing);
    ranges.push(seen.slantRange);
  }
  if (sides.size > 1) return "across-nadir";
  if (ranges[0] === ranges[1]) return "misses-earth";
  return { facing: [...sides][0], span: { near: Math.min(...ranges), far: Math.max(...ranges), height, squint } };
}
