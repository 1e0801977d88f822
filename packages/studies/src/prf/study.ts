import { defineStudy } from "../contract/study.js";
import { told, where } from "../sampling/findings.js";
import { prfPanels } from "./charts.js";
import { PRF_COLUMNS } from "./columns.js";
import { prfTable, searchPrfs } from "./table.js";

const PRF = { type: "number", minimum: 0, maximum: 1e7, usual: [0, 8000] } as const;

export const prfStudy = defineStudy({
  name: "prf",
  title: "PRF windows",
  description: "the PRFs at which the swath's echo misses every transmitted pulse",
  examples: ["leo-sar --set radar.pulse_s=30e-6 --set 'aim.incidence_deg=[33, 35]' --set time.at_s=600 --plot prf.svg"],
  options: {
    properties: {
      from_hz: { ...PRF, title: "Lowest PRF", description: "Where the search begins, which is 0 unless given." },
      to_hz: { ...PRF, title: "Highest PRF", description: "Where it ends. Without it, every window is found." },
    },
  },
  columns: PRF_COLUMNS,
  table: (mission, { from_hz, to_hz }) => prfTable(mission, { min: from_hz, max: to_hz }),
  charts: (_, mission, { from_hz, to_hz }) => prfPanels(searchPrfs(mission, { min: from_hz, max: to_hz }), mission),
  views: [{ label: "PRF", title: "PRF windows" }],
  report: {
    applies: ({ mission: { scenario, product, receiver } }) =>
      (scenario.radar?.pulse_s ?? product?.pulse) !== undefined && !receiver,
    everyAim: true,
    summary(rows) {
      const clear = where(rows, { nadir_echo: 0 }).filter((row) => row.below_bandwidth !== 1);
      const hasBandwidth = rows.some((row) => typeof row.below_bandwidth === "number");
      const highest = clear.reduce((most, row) => Math.max(most, Number(row.prf_max_hz)), 0);
      return [
        `Of ${rows.length} windows, ${clear.length} ${clear.length === 1 ? "is" : "are"} free of the nadir return${hasBandwidth ? " and above the Doppler bandwidth" : ""}.`,
        clear.length > 0 ? `The last of these ends at ${told(highest, 5)} Hz.` : "",
      ];
    },
  },
});
