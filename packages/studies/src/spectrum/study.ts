import { camelCased } from "../contract/options.js";
import { defineStudy } from "../contract/study.js";
import { formOf } from "../contract/view.js";
import { aboutSpan } from "../sampling/findings.js";
import { APERTURE_REQUEST } from "../sampling/range-studies.js";
import { spectrumPanels } from "./charts.js";
import { SPECTRUM_COLUMNS } from "./columns.js";
import { spectrumTable } from "./table.js";

export const spectrumStudy = defineStudy({
  name: "spectrum",
  title: "The azimuth spectrum's series",
  description: "the phase of a point target's spectrum as a series in frequency, and the order that it needs",
  examples: ["geo-sar --order 6 --resolution-m 5 --set radar.bandwidth_hz=80e6 --plot spectrum.svg"],
  options: APERTURE_REQUEST,
  columns: SPECTRUM_COLUMNS,
  table: (mission, options) => spectrumTable(mission, camelCased(options)),
  charts: spectrumPanels,
  views: [{ form: formOf(APERTURE_REQUEST, ["resolution_m", "aperture_s"]), thinning: { instants: 181, aims: 3 } }],
  report: {
    applies: ({ mission }) => mission.scenario.order > 1,
    instants: 181,
    summary: (rows) => [
      aboutSpan(rows, "order_needed", (span) => `A frequency-domain processor needs the series to order ${span}.`),
      aboutSpan(rows, "migration_m", (span) => `The echo migrates by ${span} m.`),
    ],
  },
});
