// An invented satellite's element set, in each notation.
import { keywordLines, tags } from "./state-vectors.js";

export function withChecksum(line) {
  const sum = [...line.slice(0, 68)].reduce(
    (total, character) => total + (character === "-" ? 1 : Number(character) || 0),
    0,
  );
  return line.slice(0, 68) + (sum % 10);
}

export const tle = (number = "91234", day = "24061.50000000") =>
  [
    `1 ${number}U 24999A   ${day}  .00000100  00000+0 -12345-4 0  999`,
    `2 ${number}  97.4400 120.5000 0012000  90.0000 270.2500 15.19000000 1234`,
  ]
    .map(withChecksum)
    .join("\n");

export const OMM = {
  OBJECT_NAME: "RADAR ONE",
  NORAD_CAT_ID: 91234,
  EPOCH: "2024-03-01T12:00:00.000000",
  MEAN_MOTION: 15.19,
  ECCENTRICITY: 0.0012,
  INCLINATION: 97.44,
  RA_OF_ASC_NODE: 120.5,
  ARG_OF_PERICENTER: 90,
  MEAN_ANOMALY: 270.25,
  BSTAR: -1.2345e-5,
  MEAN_MOTION_DOT: 1e-6,
};

export const OMM_KVN = `CCSDS_OMM_VERS = 2.0\nCOMMENT made up\n${keywordLines(OMM)}`;
export const OMM_XML = `<ndm><omm><body><segment><data>${tags(OMM)}</data></segment></body></omm></ndm>`;
export const OMM_CSV = `${Object.keys(OMM)}\n${Object.values(OMM)}\n`;

export const ELEMENT_SET_FILES = {
  TLE: `RADAR ONE\n${tle()}\n`,
  "TLE without checksums": `${tle().replace(/.$/gm, "")}\n`,
  "OMM in KVN": OMM_KVN,
  "OMM in XML": OMM_XML,
  "OMM in JSON": JSON.stringify([{ ...OMM, EPOCH_MICROSECONDS: 62500 }], null, 2),
  "OMM in CSV": OMM_CSV,
};

export const ELEMENT_SET = {
  epoch: { day: 60370, seconds: 43237 },
  revolutionsPerDay: 15.19,
  eccentricity: 0.0012,
  inclinationDeg: 97.44,
  raanDeg: 120.5,
  argumentOfPerigeeDeg: 90,
  meanAnomalyDeg: 270.25,
  bstar: -1.2345e-5,
};
