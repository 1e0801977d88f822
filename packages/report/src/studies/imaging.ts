// Which order an aperture needs, and how a point target then focuses.
import { aperturePanels, responsePanels } from "@sardop/charts";
import { InputError, isInputError } from "@sardop/core";
import { apertureTable, focusTable, type Mission, type Row } from "@sardop/scenario";
import { allRows } from "../plots.js";
import { type Study, type Subject, told, valuesOf, where } from "./study.js";

const cache = new WeakMap<Subject, Promise<{ mission: Mission; rows: Row[] }>>();

/** To order 6, where the orbit can give it. */
function apertures(subject: Subject): Promise<{ mission: Mission; rows: Row[] }> {
  const at = (mission: Mission): { mission: Mission; rows: Row[] } => ({
    mission,
    rows: allRows(apertureTable(mission, subject.request)),
  });
  const found =
    cache.get(subject) ??
    subject
      .vary(`order=${Math.max(6, subject.mission.scenario.order)}`)
      .then(at)
      .catch((error: unknown) => {
        if (isInputError(error)) return at(subject.mission);
        throw error;
      });
  cache.set(subject, found);
  return found;
}

function span(values: readonly number[]): string {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => told(value, 4));
  return ends[0] === ends[1] ? ends[0] : ends.join(" to ");
}

export const apertureStudy: Study = {
  id: "aperture",
  title: "Which order the aperture needs",
  method:
    "Each Taylor order is held against the orbit's own range history to the fixed target. The longest aperture keeps the two-way phase error within π/4, which is the dashed rule in the phase panel.",
  async run(subject) {
    const { rows } = await apertures(subject);
    const places = where(rows, { order: 2 });
    const needed = valuesOf(places, "order_needed");
    const { apertureS, resolutionM } = subject.request;
    const asked =
      apertureS === undefined
        ? `A resolution of ${resolutionM} m takes ${span(valuesOf(places, "integration_time_s"))} s, which`
        : `An aperture of ${apertureS} s`;
    const fourth = valuesOf(where(rows, { order: 4 }), "longest_aperture_s");
    return {
      rows,
      panels: aperturePanels(rows),
      finding: [
        needed.length > 0 ? `${asked} needs order ${span(needed)}.` : "",
        needed.length < places.length
          ? `At ${places.length - needed.length} of ${places.length} instants the aperture cannot be reached, or no order suffices.`
          : "",
        fourth.length > 0 ? `At its worst, order 4 serves ${told(Math.min(...fourth))} s.` : "",
      ].join(" "),
    };
  },
};

export const focusStudy: Study = {
  id: "focus",
  title: "How a point target focuses",
  method:
    "The true azimuth signal, compressed without weighting by each order's reference function, at the instant where the fourth order errs most. 0 dB is the exact reference's peak.",
  async run(subject) {
    const { mission, rows: all } = await apertures(subject);
    const order = Math.min(4, mission.scenario.order);
    const usable = where(all, { order, aperture_flag: null }).filter((row) => row.phase_error_rad !== null);
    const t = Number(usable.toSorted((a, b) => Number(b.phase_error_rad) - Number(a.phase_error_rad)).at(0)?.t_s);
    if (Number.isNaN(t)) throw new InputError("The aperture can be compressed at no instant.");
    const table = focusTable({ ...mission, times: { start: t, stop: t, count: 1, at: () => t } }, subject.request);
    const measures = allRows(table.measures).filter((row) => row.peak_loss_db !== null);
    if (measures.length === 0) throw new InputError(table.remarks?.().join(" ") ?? "");
    const losses = measures.map((row) => `order ${row.order} ${Number(row.peak_loss_db).toFixed(2)} dB`);
    const rows = allRows(table.responses);
    return {
      rows,
      panels: responsePanels(rows),
      finding: `At t = ${told(t, 6)} s the peak loses: ${losses.join(", ")}. The highest order resolves ${told(Number(measures.at(-1)?.resolution_m))} m.`,
    };
  },
};
