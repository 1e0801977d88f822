// What each command draws. A long run is thinned first, so a chart costs little beside its rows.
import {
  aperturePanels,
  differencePanels,
  dopplerPanels,
  focusPanels,
  MAX_BEAM_CURVES,
  orbitPanels,
  type Panel,
  pointingPanels,
  polynomialPanels,
  responsePanels,
  type SwathOptions,
} from "@sardop/charts";
import {
  type ApertureOptions,
  apertureTable,
  compareTable,
  dopplerTable,
  type FocusTable,
  type Mission,
  orbitTable,
  type PointingOptions,
  pointingTable,
  polynomialsTable,
  roundingOf,
  type Row,
  rowsOf,
  type Table,
  thinned,
} from "@sardop/scenario";

const CURVES = { instants: 4000, aims: 16 };
const HEAT_MAP = { instants: 121, aims: 31 };
const SWATH = { instants: 1, aims: 500 };
const STUDY = { instants: 721, aims: 5 };

export const allRows = (table: Table): Row[] => [...rowsOf(table)];

/** The column by which a mission's beams are aimed, or `lat_deg` for targets. */
export function aimColumn({ scenario: { aim = {} } }: Mission): string {
  return ["elevation_deg", "incidence_deg", "slant_range_m"].find((key) => key in aim) ?? "lat_deg";
}

export function swathOptions(mission: Mission): SwathOptions {
  return { aim: aimColumn(mission), rounding: roundingOf(mission), points: mission.times.searchDoppler !== undefined };
}

function sizeFor(mission: Mission): typeof CURVES {
  const { elevation_deg, incidence_deg, slant_range_m } = mission.scenario.aim ?? {};
  const values = elevation_deg ?? incidence_deg ?? slant_range_m ?? 0;
  const beams = typeof values === "number" ? 1 : "count" in values ? values.count : values.length;
  return beams <= MAX_BEAM_CURVES ? CURVES : mission.times.count === 1 ? SWATH : HEAT_MAP;
}

/** As many of the mission's instants and aims as a chart of its parameters can show. */
export function chartable(mission: Mission): Mission {
  return thinned(mission, sizeFor(mission));
}

export function plotDoppler(mission: Mission): Panel[] {
  return dopplerPanels(allRows(dopplerTable(chartable(mission))), swathOptions(mission));
}

export function plotOrbit(mission: Mission): Panel[] {
  return orbitPanels(allRows(orbitTable(thinned(mission, { ...CURVES, aims: Infinity }))));
}

export function plotComparison(first: Mission, second: Mission): Panel[] {
  const [one, other] = [first, second].map((mission) => thinned(mission, sizeFor(first)));
  return differencePanels(allRows(compareTable(one, other, { series: true })), swathOptions(first));
}

export function plotPointing(mission: Mission, options: PointingOptions): Panel[] {
  const shifts = options.limitHz === undefined && options.sigmaDeg === undefined;
  const asked = { ...options, columns: undefined, series: shifts };
  return pointingPanels(allRows(pointingTable(shifts ? thinned(mission, STUDY) : mission, asked)), roundingOf(mission));
}

export function plotAperture(mission: Mission, options: ApertureOptions): Panel[] {
  const table = apertureTable(thinned(mission, STUDY), { ...options, columns: undefined });
  return aperturePanels(allRows(table), options.thresholdRad);
}

/** One target's responses, or the measures of several. */
export function plotFocus(table: FocusTable): Panel[] {
  const measures = allRows(table.measures);
  const single = measures.filter(({ order }) => order === 2).length === 1;
  return single ? responsePanels(allRows(table.responses)) : focusPanels(measures);
}

export function plotPolynomials(mission: Mission, { degree }: { readonly degree?: number }): Panel[] {
  const table = polynomialsTable(thinned(mission, { ...STUDY, aims: Infinity }), { degree });
  return polynomialPanels(allRows(table), roundingOf(mission));
}
