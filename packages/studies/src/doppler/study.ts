import { defineStudy } from "../contract/study.js";
import { NO_THINNING } from "../contract/thinning.js";
import { plotDoppler } from "./charts.js";
import { DOPPLER_COLUMNS } from "./columns.js";
import { steeringSection, yawOnlySection } from "./sections.js";
import { dopplerTable } from "./table.js";
import { historyView, steeringView, swathView } from "./views.js";

export const dopplerStudy = defineStudy({
  name: "doppler",
  title: "Doppler parameters",
  description: "the Doppler centroid, the FM rate and higher derivatives",
  examples: [
    "geo-sar",
    "leo-sar --earth sphere --attitude none --order 6 --format csv",
    "geo-sar --set 'aim.elevation_deg=[3, 5, 7]' --out swath.csv",
  ],
  options: {
    properties: {
      errors: {
        type: "boolean",
        title: "Error bounds",
        description: "Adds a 95 % bound on what the fit to the orbit's data leaves in the range and in each parameter.",
      },
      rates: {
        type: "boolean",
        title: "Steering rates",
        description: "Adds the angular rates and the angular acceleration that the attitude law demands.",
      },
    },
  },
  columns: DOPPLER_COLUMNS,
  threads: true,
  table: (mission, options, wanted) => dopplerTable(mission, { ...options, ...wanted }),
  // How much a chart can show depends on the number of beams.
  thinning: NO_THINNING,
  charts: (_, mission, options) => plotDoppler(mission, options),
  views: [historyView, swathView, steeringView],
  sections: [steeringSection, yawOnlySection],
});
