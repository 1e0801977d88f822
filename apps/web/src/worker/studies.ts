// The views that are computed only while they are open.
import { aperturePanels, checkPanels, curvePanel, parameterQuantity, pointingPanels } from "@sardop/charts";
import { InputError } from "@sardop/core";
import { plotFocus, plotPointing, swathOptions } from "@sardop/report";
import {
  apertureTable,
  atInstants,
  checkTable,
  csvText,
  dopplerTable,
  eachAim,
  focusTable,
  type Mission,
  parameterColumns,
  pointingTable,
  type Row,
  rowsOf,
  smallTable,
  type Table,
  thinned,
} from "@sardop/scenario";
import type { Keys, Section, Sheet, StudyName, StudyRequest } from "../protocol.js";
import { faultOf } from "./fault.js";
import { type Bench, chosenAim, open, openPinned } from "./missions.js";
import { overlaid } from "../overlay.js";

interface Findings {
  readonly sections: readonly Section[];
  readonly table: Table;
  /** The table's rows, which have been read once already. */
  readonly rows: readonly Row[];
  readonly notes?: readonly string[];
}

type Study = (mission: Mission, request: StudyRequest, bench: Bench) => Findings | Promise<Findings>;

const OVER_TIME = { instants: 361, aims: 5 };
const SWATH_POINTS = 101;
/** Where the scenario has no swath of its own. */
const ANY_SWATH = { from: 10, to: 70 };
const BEAMS = {
  elevation_deg: { label: "Elevation", unit: "°" },
  incidence_deg: { label: "Incidence", unit: "°" },
  slant_range_m: { label: "Slant range", unit: "m" },
};

export async function runStudy(request: StudyRequest, bench: Bench): Promise<Sheet> {
  const { mission, notes } = await open(request.scenario, request.files, bench);
  const { sections, table, rows, notes: own = [] } = await STUDIES[request.study](mission, request, bench);
  return {
    sections,
    notes: [...new Set([...notes(), ...own, ...(table.remarks?.() ?? [])])],
    csv: new Blob([...csvText(smallTable(table.columns, rows, {}))], { type: "text/csv" }),
  };
}

const STUDIES: Record<StudyName, Study> = {
  async swath(mission, request, bench) {
    const [column, ends] = swathOf(mission);
    const across = (own: Mission): Table => {
      const { height_m, squint_deg } = own.scenario.aim ?? {};
      const aim = { [column]: { ...ends, count: SWATH_POINTS }, height_m, squint_deg };
      return dopplerTable(atInstants({ ...own, scenario: { ...own.scenario, aim } }, [request.t]));
    };
    const table = across(mission);
    const rows = [...rowsOf(table)];
    let pinned: Row[] | undefined;
    let notes: string[];
    try {
      const found = await openPinned(request, mission, [request.t], bench);
      [pinned, notes] = [found && [...rowsOf(across(found.mission))], found?.notes() ?? []];
    } catch (error) {
      notes = [`The pinned configuration cannot be shown. ${faultOf(error).message}`];
    }
    const [both, along] = [overlaid(rows, pinned), { column, quantity: BEAMS[column] }];
    const { rounding } = swathOptions(mission);
    const panels = [
      ...parameterColumns(mission.scenario.order).map((name) => [name, parameterQuantity(name, rounding)] as const),
      ...Object.entries(BEAMS).filter(([name]) => name !== column),
    ].map(([name, quantity]) => curvePanel(both, name, quantity, { along }));
    const whence = ends === ANY_SWATH ? " The scenario has no swath, so this is the usual span of incidence." : "";
    return {
      table,
      rows,
      notes,
      sections: [{ title: "Across the swath", caption: `At t = ${short(request.t)} s.${whence}`, panels }],
    };
  },

  pointing(whole, { options }) {
    const mission = thinned(whole, OVER_TIME);
    const [error, sigma, limitHz] = numbersIn(options, ["error_deg", "sigma_deg", "limit_hz"]);
    const angles = (angle: number | undefined): number[] | undefined => (angle === undefined ? undefined : [angle]);
    const asked = { errorDeg: angles(error), sigmaDeg: angles(sigma), limitHz };
    const table = pointingTable(mission, asked);
    const rows = [...rowsOf(table)];
    const panels =
      error === undefined ? pointingPanels(rows, swathOptions(mission).rounding) : plotPointing(mission, asked);
    return { table, rows, sections: [{ title: "Pointing budget", panels, rows }] };
  },

  aperture(mission, { options }) {
    const table = apertureTable(thinned(mission, OVER_TIME), {
      ...apertureIn(options),
      stopAndGo: options.stop_and_go === true,
    });
    const rows = [...rowsOf(table)];
    const caption = "Each range model, held to a two-way phase error of π/4. Raise the order to see more of them.";
    return {
      table,
      rows,
      sections: [{ title: "Aperture", caption, panels: rows.length > 0 ? aperturePanels(rows) : [] }],
    };
  },

  async focus(whole, request, bench) {
    const { options, aim, t } = request;
    const mission = atInstants(chosenAim(whole, aim), [t]);
    const pinned = options.believe_pinned === true ? await openPinned(request, whole, [t], bench) : undefined;
    const believed = pinned && eachAim(pinned.mission);
    const table = focusTable(mission, {
      ...apertureIn(options),
      assumed: believed?.[Math.min(aim, believed.length - 1)],
    });
    const rows = [...rowsOf(table)];
    const whose = pinned ? "the pinned configuration's" : "each order's";
    const caption = `A point target at t = ${short(t)} s, compressed with ${whose} reference function.`;
    const measures = rows.map((row) => Object.fromEntries(Object.entries(row).slice(table.columns.indexOf("status"))));
    const panels = rows.some((row) => row.peak_loss_db !== null) ? plotFocus(table) : [];
    return { table, rows, notes: pinned?.notes(), sections: [{ title: "Focus", caption, panels, rows: measures }] };
  },

  check(mission) {
    const table = checkTable(mission);
    const rows = [...rowsOf(table)];
    const caption = "The product's own FM rate, geolocation and centroid against ours.";
    return { table, rows, sections: [{ title: "Product check", caption, panels: checkPanels(rows), rows }] };
  },
};

const short = (value: number): number => Number(value.toFixed(3));

function swathOf({ scenario: { aim = {} } }: Mission): [keyof typeof BEAMS, { from: number; to: number }] {
  for (const column of Object.keys(BEAMS) as (keyof typeof BEAMS)[]) {
    const given = aim[column] ?? 0;
    const values = typeof given === "number" ? [] : "count" in given ? [given.from, given.to] : given;
    const [from, to] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0]));
    if (from < to) return [column, { from, to }];
  }
  return ["incidence_deg", ANY_SWATH];
}

function apertureIn(options: Keys): { apertureS?: number; resolutionM?: number; hyperbolic: boolean } {
  const [apertureS, resolutionM] = numbersIn(options, ["aperture_s", "resolution_m"]);
  return { apertureS, resolutionM, hyperbolic: options.hyperbolic === true };
}

/** Of options that stand for one another. */
function numbersIn(options: Keys, names: readonly string[]): (number | undefined)[] {
  const given = names.find((name) => options[name] !== undefined) ?? names[0];
  const value = options[given];
  if (typeof value === "number") return names.map((name) => (name === given ? value : undefined));
  throw new InputError("needs a number.", { key: ["study", given], fix: "Write it like 12.5, without a unit." });
}
