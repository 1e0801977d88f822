// The placemarks of a KML file, as targets. A KMZ is a zip that holds one.
import { defineReader } from "@sardop/core";
import { loadUndulation } from "../../parsing/sea-level.js";

export const kml = /* @__PURE__ */ defineReader({
  name: "kml",
  description: "KML or KMZ placemarks",
  holds: "targets",
  // A product's folder has a KML file that only lays its preview on the globe.
  recognises: ({ root, head }) =>
    root === "kml" && (/<(\w+:)?Placemark/i.test(head) || !/<(\w+:)?GroundOverlay/i.test(head)),
  load: async (file) => ({
    ...(await import("./placemarks.js")),
    undulation: /altitudeMode>\s*absolute/i.test(file.text) ? await loadUndulation() : undefined,
  }),
  read: (file, _, { readPlacemarks, undulation }) => readPlacemarks(file, undulation),
});
