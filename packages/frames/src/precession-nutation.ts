// The equator and equinox of date: IAU 2006 precession and IAU 2000B nutation, together good to about a milliarcsecond.
// The formulas are those of the IERS Conventions (2010), chapter 5. `centuries` is TT since J2000.0.
import { series } from "@sardop/core";
import { ARCSECOND } from "./earth-orientation.js";
import { NUTATION_TERMS } from "./tables/nutation.js";

/** Radians. The first four are Fukushima and Williams's angles from the GCRF, nutation included. */
export interface EquatorOfDate {
  readonly gamma: number;
  readonly phi: number;
  readonly psi: number;
  readonly epsilon: number;
  /** Apparent sidereal time minus the Earth rotation angle. */
  readonly equinox: number;
}

/** The Delaunay arguments l, l′, F, D and Ω, in arcseconds. */
const ARGUMENTS = [
  [485868.249036, 1717915923.2178, 31.8792],
  [1287104.793048, 129596581.0481, -0.5532],
  [335779.526232, 1739527262.8478, -12.7512],
  [1072260.703692, 1602961601.209, -6.3706],
  [450160.398036, -6962890.5431, 7.4722],
];

export function equatorOfDate(centuries: number): EquatorOfDate {
  const angle = (...arcseconds: number[]): number => ARCSECOND * series.valueAt(arcseconds, centuries);
  const delaunay = ARGUMENTS.map((polynomial) => angle(...polynomial));
  // Two offsets stand in for the planetary terms.
  let [longitude, obliquity] = [angle(-0.000135), angle(0.000388)];
  for (const term of NUTATION_TERMS) {
    const phase = delaunay.reduce((sum, value, index) => sum + term[index] * value, 0);
    const [sin, cos] = [Math.sin(phase), Math.cos(phase)];
    longitude += 1e-7 * ARCSECOND * ((term[5] + term[6] * centuries) * sin + term[7] * cos);
    obliquity += 1e-7 * ARCSECOND * ((term[8] + term[9] * centuries) * cos + term[10] * sin);
  }
  const meanObliquity = angle(84381.406, -46.836769, -0.0001831, 0.0020034);
  const node = delaunay[4];
  return {
    gamma: angle(-0.052928, 10.556378, 0.4932044, -0.00031238),
    phi: angle(84381.412819, -46.811016, 0.0511268, 0.00053289),
    psi: angle(-0.041775, 5038.481484, 1.5584175, -0.00018522, -0.000026452) + longitude,
    epsilon: meanObliquity + obliquity,
    equinox:
      angle(0.014506, 4612.156534, 1.3915817, -0.00000044, -0.000029956) +
      longitude * Math.cos(meanObliquity) +
      angle(0.00264096 * Math.sin(node) + 0.00006352 * Math.sin(2 * node)),
  };
}
