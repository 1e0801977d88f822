import type { FramedSegment } from "@sardop/core";

/** The realisations of the ITRF and of WGS84 agree to centimetres. */
const EARTH_FIXED = /^(ITRF\d*|ITR\d\d|IG[SBC]\d\d|SLRF?\d\d+|DTRF\d*|WGS84(G\d+)?|ECEF|ECF|EARTHFIXED)$/;
const CELESTIAL: Partial<Record<string, FramedSegment["frame"]>> = {
  GCRF: "GCRF",
  ICRF: "GCRF",
  ICRF2: "GCRF",
  ICRF3: "GCRF",
  EME2000: "EME2000",
  EME00: "EME2000",
  J2000: "EME2000",
  GM2000: "EME2000",
  TOD: "TOD",
  TODEARTH: "TOD",
  TRUEDATE: "TOD",
  TEME: "TEME",
  TEMEOFDATE: "TEME",
};

export const KNOWN_FRAMES = "sardop reads ITRF, GCRF, ICRF, EME2000, TOD and TEME.";

/** Undefined for a frame that sardop cannot convert. */
export function frameNamed(name: string): FramedSegment["frame"] {
  const plain = name.toUpperCase().replace(/[^A-Z\d]/g, "");
  return EARTH_FIXED.test(plain) ? "earth-fixed" : CELESTIAL[plain];
}
