import type { Nadir } from "../fan.js";
import { NADIR_SLACK } from "../landing.js";
import type { SpheroidProbe } from "./spheroid-probe.js";

/** Radians: 0.4 µm on the ground from geosynchronous height, and just above the rounding of a height there. */
const ELEVATION_TOLERANCE = 1e-14;
const MOST_ROUNDS = 200;

/**
 * Swings a probe over the look side to the elevation that gives a slant range or an incidence. A sphere under the
 * satellite gives the first guess. Newton steps follow, and bisection takes over where one would leave the bracket.
 */
export class SwathSearch {
  /** The slant range, or the sine of the incidence. */
  wanted = NaN;

  private readonly probe: SpheroidProbe;
  private nadir = NaN;
  private swing = NaN;
  private lean = NaN;
  private orbitRadius = NaN;
  private groundRadius = NaN;
  private cosOffNadir = NaN;
  private low = NaN;
  private high = NaN;
  private excess = NaN;
  private slope = NaN;
  private lastElevation = NaN;
  private lastExcess = NaN;

  constructor(probe: SpheroidProbe) {
    this.probe = probe;
  }

  start({ elevation, swing, lean, altitude }: Nadir, orbitRadius: number, height: number): void {
    this.nadir = elevation;
    this.swing = swing;
    this.lean = lean;
    this.orbitRadius = orbitRadius;
    this.groundRadius = orbitRadius - altitude + height;
  }

  findRange(): boolean {
    const { probe, wanted, orbitRadius, groundRadius } = this;
    probe.range = wanted;
    probe.elevation = this.nadir;
    probe.swing();
    probe.measure();
    // At the very centre of the Earth the clearance is NaN, which counts as underground.
    if (probe.clearance >= 0) return probe.clearance <= NADIR_SLACK.height;

    this.cosOffNadir =
      (orbitRadius * orbitRadius + wanted * wanted - groundRadius * groundRadius) / (2 * orbitRadius * wanted);
    this.guess();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      probe.swing();
      probe.measureRise();
      this.excess = probe.clearance;
      this.slope = probe.rise;
      if (this.narrow()) break;
    }
    // A cone that lies wholly underground has no crossing, and the search ends at the zenith.
    return Math.abs(probe.clearance) < 1e-3;
  }

  findIncidence(): boolean {
    const { probe, wanted, orbitRadius, groundRadius } = this;
    probe.elevation = this.nadir;
    if (!this.measureExcessIncidence()) return false;
    if (this.excess >= 0) return this.excess <= NADIR_SLACK.incidence;

    const sinOffNadir = (wanted * groundRadius) / orbitRadius;
    this.cosOffNadir = Math.sqrt(1 - sinOffNadir * sinOffNadir);
    this.guess();
    this.slope = (orbitRadius / groundRadius) * this.cosOffNadir;
    let landed = false;
    this.lastElevation = NaN;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      landed = this.measureExcessIncidence();
      // A secant over less than this is mostly rounding, and the slope before it is good enough by then.
      if (landed && Math.abs(probe.elevation - this.lastElevation) > 1e-10) {
        this.slope = (this.excess - this.lastExcess) / (probe.elevation - this.lastElevation);
      }
      if (landed) {
        this.lastElevation = probe.elevation;
        this.lastExcess = this.excess;
      }
      if (this.narrow()) break;
    }
    if (landed) return true;
    probe.elevation = this.low;
    return this.measureExcessIncidence();
  }

  /** A beam that misses counts as infinitely far out, which makes `narrow` bisect. */
  private measureExcessIncidence(): boolean {
    const { probe } = this;
    probe.swing();
    const landed = probe.land();
    this.excess = Infinity;
    if (!landed) return false;
    probe.measureIncidence();
    this.excess = probe.sinIncidence - this.wanted;
    return true;
  }

  private guess(): void {
    this.low = this.nadir;
    this.high = this.nadir + Math.PI;
    const cosine = (this.cosOffNadir - this.lean) / this.swing;
    this.probe.elevation = this.nadir + (Math.abs(cosine) < 1 ? Math.acos(cosine) : 1e-3);
  }

  /** Tells whether the probe has arrived; otherwise moves it on. */
  private narrow(): boolean {
    const { elevation } = this.probe;
    if (this.excess < 0) this.low = elevation;
    else this.high = elevation;
    const step = -this.excess / this.slope;
    if (Math.abs(step) < ELEVATION_TOLERANCE || this.high - this.low < ELEVATION_TOLERANCE) return true;
    const next = elevation + step;
    this.probe.elevation = next > this.low && next < this.high ? next : (this.low + this.high) / 2;
    return false;
  }
}
