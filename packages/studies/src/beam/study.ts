import { defineStudy } from "../contract/study.js";
import { aboutSpan } from "../sampling/findings.js";
import { beamPanels } from "./charts.js";
import { BEAM_COLUMNS } from "./columns.js";
import { beamTable } from "./table.js";

export const beamStudy = defineStudy({
  name: "beam",
  title: "What the antenna's beam gives",
  description: "the Doppler bandwidth, dwell time, swath and resolution of an antenna's beam",
  examples: ["geo-sar --set 'radar.antenna={length_m: 30, height_m: 30}' --plot beam.svg"],
  columns: BEAM_COLUMNS,
  table: (mission) => beamTable(mission),
  charts: beamPanels,
  report: {
    applies: ({ mission }) => mission.scenario.radar?.antenna !== undefined,
    summary: (rows) => [
      aboutSpan(rows, "doppler_bandwidth_hz", (span) => `The Doppler bandwidth is ${span} Hz.`),
      aboutSpan(rows, "dwell_s", (span) => `A target stays in the beam for ${span} s.`),
      aboutSpan(rows, "azimuth_resolution_m", (span) => `That resolves ${span} m in azimuth.`),
    ],
  },
});
