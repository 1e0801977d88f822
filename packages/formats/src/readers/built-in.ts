import type { Reader } from "@sardop/core";
import { aem } from "./aem/reader.js";
import { capella } from "./capella/reader.js";
import { attitudeCsv, orbitCsv } from "./csv/reader.js";
import { eof } from "./eof/reader.js";
import { gamma } from "./gamma/reader.js";
import { geojson } from "./geojson/reader.js";
import { geotiff } from "./geotiff/reader.js";
import { gtx } from "./gtx/reader.js";
import { hgt } from "./hgt/reader.js";
import { iceye } from "./iceye/reader.js";
import { icgem } from "./icgem/reader.js";
import { iers } from "./iers/reader.js";
import { kml } from "./kml/reader.js";
import { nisar } from "./nisar/reader.js";
import { oem } from "./oem/reader.js";
import { omm } from "./omm/reader.js";
import { opm } from "./opm/reader.js";
import { radarsat } from "./radarsat/reader.js";
import { saocom } from "./saocom/reader.js";
import { sentinel1 } from "./sentinel-1/reader.js";
import { sicd } from "./sicd/reader.js";
import { sp3 } from "./sp3/reader.js";
import { stk } from "./stk/reader.js";
import { targetCsv } from "./target-csv/reader.js";
import { terrasarX } from "./terrasar-x/reader.js";
import { tle } from "./tle/reader.js";

/** The last that recognises a file reads it, so the formats that have no mark of their own come first. */
export const BUILT_IN_READERS: readonly Reader[] = [
  attitudeCsv,
  orbitCsv,
  targetCsv,
  geojson,
  kml,
  tle,
  iers,
  icgem,
  sp3,
  stk,
  aem,
  opm,
  omm,
  oem,
  eof,
  gtx,
  hgt,
  geotiff,
  gamma,
  saocom,
  iceye,
  capella,
  radarsat,
  nisar,
  sicd,
  terrasarX,
  sentinel1,
];
