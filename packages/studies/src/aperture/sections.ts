// Which order an aperture needs.
import { isInputError } from "@sardop/core";
import type { Mission } from "@sardop/mission";
import { allRows, type Row } from "@sardop/table";
import type { ReportSection, Subject } from "../contract/section.js";
import { told, toldSpan, valuesOf, where } from "../sampling/findings.js";
import { aperturePanels } from "./charts.js";
import { apertureTable } from "./table.js";

const cache = new WeakMap<Subject, Promise<{ mission: Mission; rows: Row[] }>>();

/** To order 6, where the orbit can give it. */
export function subjectApertures(subject: Subject): Promise<{ mission: Mission; rows: Row[] }> {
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

export const apertureSection: ReportSection = {
  id: "aperture",
  title: "Which order the aperture needs",
  method:
    "Each Taylor order is held against the orbit's own range history to the fixed target. The longest aperture keeps the two-way phase error within π/4, which is the dashed rule in the phase panel.",
  async run(subject) {
    const { rows } = await subjectApertures(subject);
    const places = where(rows, { order: 2 });
    const needed = valuesOf(places, "order_needed");
    const { apertureS, resolutionM } = subject.request;
    const asked =
      apertureS === undefined
        ? `A resolution of ${resolutionM} m takes ${toldSpan(valuesOf(places, "integration_time_s"), 4)} s, which`
        : `An aperture of ${apertureS} s`;
    const fourth = valuesOf(where(rows, { order: 4 }), "longest_aperture_s");
    return {
      rows,
      panels: aperturePanels(rows),
      headline: orderHeadline(subject.request, needed, places.length),
      finding: [
        needed.length > 0 ? `${asked} needs order ${toldSpan(needed)}.` : "",
        needed.length < places.length
          ? `At ${places.length - needed.length} of ${places.length} instants the aperture cannot be reached, or no order suffices.`
          : "",
        fourth.length > 0 ? `At its worst, order 4 serves ${told(Math.min(...fourth))} s.` : "",
      ].join(" "),
    };
  },
};

function orderHeadline({ apertureS, resolutionM }: Subject["request"], needed: readonly number[], of: number): string {
  const asked = apertureS === undefined ? `An azimuth resolution of ${resolutionM} m` : `An aperture of ${apertureS} s`;
  if (needed.length === 0) return `${asked} cannot be reached at any instant, or no order of range model serves it.`;
  const rest =
    needed.length < of ? `, apart from ${of - needed.length} of ${of} instants at which it cannot be served` : "";
  return `${asked} needs a range model of order ${Math.max(...needed)}${rest}.`;
}
