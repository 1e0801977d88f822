import { bandOf } from "@sardop/analysis";
import { allRows } from "@sardop/table";
import { quietlyThinned, type ReportSection, type Subject } from "../contract/section.js";
import { peakOf, told, where } from "../sampling/findings.js";
import { roundingOf } from "../sampling/sampling.js";
import { sightingsAt } from "../sampling/sighting-table.js";
import { pointingPanels } from "./charts.js";
import { pointingTable } from "./table.js";

export const pointingErrorSection: ReportSection = {
  id: "pointing",
  title: "Pointing errors of 0.05°",
  method:
    "Each parameter's shift for an error on each axis and on all three, and how far the beam's target moves. The errors are all positive, so yaw and pitch may partly cancel.",
  run(subject) {
    const { mission } = subject;
    const rows = allRows(pointingTable(mission, { series: true }));
    const floor = roundingOf(mission).f_dc_hz;
    const shifts = ["yaw", "pitch", "roll"].map((axis) => {
      const shift = peakOf(where(rows, { axis, parameter: "f_dc_hz" }), "shift");
      return `${told(shift < floor ? 0 : shift, 4)} Hz for ${axis}`;
    });
    const worst = where(allRows(pointingTable({ ...mission, scenario: { ...mission.scenario, order: 1 } })), {
      axis: "all",
    });
    return Promise.resolve({
      rows,
      panels: pointingPanels(rows, roundingOf(mission)),
      headline: toleranceHeadline(subject),
      finding: `The centroid shifts by up to ${shifts.join(", ")}, and by ${told(peakOf(worst, "any_sign_shift"), 4)} Hz for all three with the worst signs.`,
    });
  },
};

/** The share of the aperture's Doppler bandwidth by which the centroid may be off. */
const CENTROID_SHARE = 0.1;

/** How well all three axes must point, with the worst signs. */
function toleranceHeadline({ mission, request }: Subject): string | undefined {
  const study = sightingsAt(quietlyThinned(mission, { instants: 25, aims: 1 }), 2, request);
  const bandwidths = [...study.sightings()].flatMap(({ found }) => {
    const aperture = found && study.aperture(found.history);
    const band = aperture && !aperture.limit && bandOf(found.history, aperture.length);
    return band ? band.max - band.min : [];
  });
  const median = bandwidths.sort((a, b) => a - b)[bandwidths.length >> 1];
  const limitHz = Number((CENTROID_SHARE * median).toPrecision(2));
  if (!(limitHz > 1e4 * roundingOf(mission).f_dc_hz)) return undefined;
  const [{ max_error_deg: error }] = where(allRows(pointingTable(mission, { limitHz })), { axis: "all" });
  const limit = `${limitHz} Hz, a tenth of the aperture's median Doppler bandwidth`;
  return typeof error === "number"
    ? `Yaw, pitch and roll must each be right within ${told(error, 2)}° to keep the centroid within ${limit}.`
    : `No pointing error that keeps the beam on the Earth shifts the centroid by ${limit}.`;
}
