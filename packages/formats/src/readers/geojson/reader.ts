// The points of a GeoJSON file (RFC 7946), as targets.
import { defineReader } from "@sardop/core";

const MARK = /"type"\s*:\s*"(FeatureCollection|Feature|GeometryCollection|MultiPoint|Point)"/i;

export const geojson = /* @__PURE__ */ defineReader({
  name: "geojson",
  description: "GeoJSON points",
  holds: "targets",
  // A catalogue's entry for an image is a feature too.
  recognises: ({ head, root }) => root === undefined && MARK.test(head) && !head.includes('"stac_version"'),
  load: () => import("./points.js"),
  read: (file, _, { readPoints }) => readPoints(file),
});
