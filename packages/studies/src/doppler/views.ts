import { aimsOf, atInstants, type Mission } from "@sardop/mission";
import { curvePanel, quantityOf } from "@sardop/panels";
import { allRows, type Row, type Table } from "@sardop/table";
import { differenceSheet } from "../compare/charts.js";
import { ofPinned } from "../contract/pinned.js";
import { held } from "../contract/run.js";
import type { Card, View } from "../contract/view.js";
import { overlaid } from "../drawing/curve-names.js";
import { parameterQuantity } from "../drawing/parameters.js";
import { aimColumn, BEAM_COLUMNS, swathOptions, swathPanel } from "../drawing/swath.js";
import { roundingOf } from "../sampling/sampling.js";
import { parameterColumns } from "../sampling/columns.js";
import { dopplerPanels, ratePanels, rateRows, steeringPanels } from "./charts.js";
import { DOPPLER_COLUMNS } from "./columns.js";
import { aimName } from "./aim-name.js";
import { historyOf } from "./overview.js";
import { dopplerTable } from "./table.js";

const SWATH_POINTS = 101;
/** Where the scenario has no swath of its own. */
const ANY_SWATH = { from: 10, to: 70 };
/** Columns, each with the change that is only rounding. */
const TARGET = { slant_range_m: 1e-6, incidence_deg: 1e-9 };

export const historyView: View = {
  follows: "scenario",
  compares: true,
  async sheet(setting) {
    const { overview, all, followed, pinned, notes } = await historyOf(setting);
    const [title, options] = ["Doppler parameters", swathOptions(setting.mission)];
    const bounds = boundsCards(overview.present.rows, setting.mission);
    if (!pinned) return { cards: [{ title, panels: dopplerPanels(all, options) }, ...bounds], notes };
    const panels = dopplerPanels(overlaid(overview.present.rows, overview.pinned?.rows), { ...options, aim: null });
    const difference = differenceSheet(pinned.mission, followed, options);
    const [first, second] = [pinned.mission, followed].map(aimName);
    const aimed = first === second ? undefined : `Pinned: ${first}. Present: ${second}.`;
    return {
      cards: [
        { title, caption: overview.aims.length > 1 ? `For ${second}.` : undefined, panels },
        { ...difference.cards[0], caption: aimed },
        ...bounds,
      ],
      notes: [...notes, ...(difference.notes ?? [])],
    };
  },
};

/** The bands around the curves are often thinner than a line, so the bounds get axes of their own. */
function boundsCards(rows: readonly Row[], mission: Mission): Card[] {
  if (!rows.some((row) => typeof row.error_f_dc_hz === "number")) return [];
  const style = swathOptions(mission).points ? "points" : "line";
  const panels = parameterColumns(mission.scenario.order).map((name) =>
    curvePanel(rows, `error_${name}`, { ...parameterQuantity(name, {}, "Bound on "), rounding: 0 }, { style }),
  );
  const caption =
    "What the fit to the orbit's data may leave in each parameter, at 95 %. It is the band around each curve above.";
  return [{ title: "Error bounds", caption, panels }];
}

export const steeringView: View = {
  name: "steering",
  follows: "scenario",
  compares: true,
  async sheet(setting) {
    const { overview, followed, pinned, notes } = await historyOf(setting);
    const rows = overlaid(overview.present.rows, overview.pinned?.rows);
    if (rows.length === 0) return { cards: [], notes };
    const rates = ratePanels(overlaid(rateRows(followed), pinned && rateRows(pinned.mission)));
    const caption = "What the law demands of the platform. The turn rate and the acceleration count against the stars.";
    const drawn = { ...swathOptions(setting.mission), aim: null };
    const panels = Object.entries(TARGET).map(([name, rounding]) =>
      swathPanel(rows, name, quantityOf(name, DOPPLER_COLUMNS, rounding), drawn),
    );
    return {
      cards: [
        setting.mission.scenario.aim?.targets
          ? { title: "Steering angles", caption: "Fixed targets ignore the attitude. Aim a beam to see its angles." }
          : { title: "Steering angles", caption: "Any pointing error is included.", panels: steeringPanels(rows) },
        ...(rates.length > 0 ? [{ title: "Steering rates", caption, panels: rates }] : []),
        { title: "The target", panels },
      ],
      notes,
    };
  },
};

export const swathView: View = {
  name: "swath",
  follows: "cursor",
  compares: true,
  form: { properties: {} },
  async sheet(setting) {
    const { mission, t } = setting;
    const [column, ends] = swathOf(mission);
    const across = (own: Mission): Table => {
      const { height_m, squint_deg } = own.scenario.aim ?? {};
      const aim = { [column]: { ...ends, count: SWATH_POINTS }, height_m, squint_deg };
      return dopplerTable(atInstants({ ...own, scenario: { ...own.scenario, aim } }, [t]));
    };
    const { table, rows } = held(across(mission));
    const { found, notes } = await ofPinned(setting, [t], (pinned) => allRows(across(pinned.mission)));
    const [both, along] = [overlaid(rows, found), { column, quantity: quantityOf(column, DOPPLER_COLUMNS) }];
    const rounding = roundingOf(mission);
    const panels = [
      ...parameterColumns(mission.scenario.order).map((name) =>
        curvePanel(both, name, parameterQuantity(name, rounding), { along }),
      ),
      ...BEAM_COLUMNS.filter((name) => name !== column).map((name) =>
        curvePanel(both, name, quantityOf(name, DOPPLER_COLUMNS), { along }),
      ),
    ];
    const whence = ends === ANY_SWATH ? " The scenario has no swath, so this is the usual span of incidence." : "";
    return {
      cards: [{ title: "Across the swath", caption: `At t = ${Number(t.toFixed(3))} s.${whence}`, panels }],
      notes: [...notes, ...(table.remarks?.() ?? [])],
      table,
    };
  },
};

function swathOf(mission: Mission): [column: string, ends: { from: number; to: number }] {
  const column = aimColumn(mission);
  const values = BEAM_COLUMNS.includes(column) ? (aimsOf(mission).given[column] ?? []) : [];
  const [from, to] = [Math.min, Math.max].map((pick) => [...values].reduce((a, b) => pick(a, b), values[0]));
  return from < to ? [column, { from, to }] : ["incidence_deg", ANY_SWATH];
}
