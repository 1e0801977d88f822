// The tuned counterpart of ../../terrain/. All beams of one instant lie in one fan, so the ground is followed once for
// all of them, and each finds its landing, its layover and its shadow on that profile.
import { EARTH_EQUATORIAL_RADIUS, type Radii, vector } from "@sardop/core";
import { evenlyPicked } from "@sardop/core/internal";
import type { ResolvedBeam } from "../../aim.js";
import type { Fan } from "../../fan.js";
import type { TerrainSetup } from "../../terrain/landing.js";
import { OK, OUTSIDE_TERRAIN, type Samples, type Sights } from "../samples.js";
import { Lattice } from "./lattice.js";
import { IN_DOUBT, Measure, ON_UNKNOWN_GROUND } from "./measure.js";
import { CELL, DOUBT, ENTRY, EXIT, MIDDLE, Profile } from "./profile.js";
import { type Reach, Trace } from "./reach.js";
import { Settler } from "./settle.js";

/** A status that marks a beam as left to the plain walk. */
export const UNSETTLED = 255;

/** The plain walk of one beam costs about as much as so many cells. The second number bounds the memory. */
const [CELLS_A_BEAM, MOST_CELLS] = [1500, 400_000];
/** A beam that meets the ground at a smaller slope may or may not be hidden by it. */
const GRAZING = 1e-3;

export class ProfileLanding {
  private readonly setup: TerrainSetup;
  private readonly radii: Radii;
  private readonly beams: ResolvedBeam<Float64Array>;
  private readonly sorted: Float64Array;
  private readonly sines: Float64Array;
  private readonly cosines: Float64Array;
  private readonly settler: Settler;
  private readonly profile = new Profile();
  private readonly measures = { slantRange: new Measure(), elevation: new Measure(), incidence: new Measure() };
  /** The fan's `down` and `side`, and the sine and the cosine of its nadir's elevation. */
  private readonly axes = new Float64Array(8);

  constructor(setup: TerrainSetup, radii: Radii, beams: ResolvedBeam<Float64Array>) {
    this.setup = setup;
    this.radii = radii;
    this.beams = beams;
    this.sorted = beams.value.toSorted();
    this.sines = beams.quantity === "elevation" ? beams.value.map(Math.sin) : beams.value;
    this.cosines = beams.quantity === "slantRange" ? beams.value : beams.value.map(Math.cos);
    this.settler = new Settler(setup.terrain, radii, beams.quantity);
  }

  land(fan: Fan, sights: Sights, into: Samples, offset: number): void {
    sights.status.fill(UNSETTLED);
    const trace = new Trace(this.setup, this.radii, fan);
    const served = this.served(trace);
    if (!served || !this.follow(trace, fan, served)) return;
    const { quantity, value } = this.beams;
    this.axes.set([...fan.down, ...fan.side, Math.sin(trace.nadir.elevation), Math.cos(trace.nadir.elevation)]);
    const relief = Boolean(into.ground?.shadow.length);
    this.measure(trace.nadir.altitude, relief ? [quantity, "slantRange", "elevation"] : [quantity]);
    this.settler.mount(fan);
    const [least, most] = served;
    for (let aim = 0; aim < value.length; aim++) {
      if (value[aim] >= least && value[aim] <= most) this.landOne(aim, sights, into, offset + aim);
    }
  }

  /** The least and the largest of the beams that stay clear of nadir and the horizon over any ground. */
  private served(trace: Trace): [number, number] | undefined {
    const { sorted } = this;
    const serves = (index: number): boolean =>
      trace.reach(this.beams.quantity, [sorted[index]], this.setup.terrain) !== undefined;
    const last = sorted.length - 1;
    if (last < 0) return undefined;
    if (serves(0) && serves(last)) return [sorted[0], sorted[last]];
    const inside = evenlyPicked(sorted.length, 12, (index) => index).find(serves);
    if (inside === undefined) return undefined;
    const [least, most] = [-1, last + 1].map((outside) => {
      let [good, bad] = [inside, outside];
      while (Math.abs(bad - good) > 1) {
        const middle = (good + bad) >> 1;
        if (serves(middle)) good = middle;
        else bad = middle;
      }
      return sorted[good];
    });
    return [least, most];
  }

  private follow(trace: Trace, fan: Fan, values: readonly number[]): boolean {
    const { terrain } = this.setup;
    const { quantity, value } = this.beams;
    const whole = trace.reach(quantity, values, terrain);
    const known = whole && trace.survey(whole);
    this.profile.count = 0;
    if (!known) return known === null;
    const needed = trace.reach(quantity, values, known) ?? known;
    const reach: Reach = { ...known, near: Math.max(known.near, needed.near), far: Math.min(known.far, needed.far) };
    if (reach.near >= reach.far) return true;
    const spotAt = (share: number): ReturnType<Trace["spot"]> =>
      trace.spot("elevation", reach.near + share * (reach.far - reach.near), 0);
    const spots = [0, 1e-3, 1].map(spotAt);
    if (!spots.every((spot) => spot !== undefined)) return false;
    const posts = (EARTH_EQUATORIAL_RADIUS * vector.distance(spots[0].normal, spots[2].normal)) / terrain.spacing;
    if (posts > Math.min(MOST_CELLS, CELLS_A_BEAM * value.length)) return false;
    for (let tried = 0, tries = Math.ceil(posts / 32); tried <= tries; tried++) {
      const spot = spotAt(tried / tries);
      const layout = spot && terrain.patchAt?.(spot.latitude, spot.longitude).posts;
      if (layout)
        return this.profile.follow(new Lattice(terrain, this.radii, layout), fan, spots, reach.tilt, 100 + 3 * posts);
    }
    return false;
  }

  private measure(altitude: number, quantities: readonly ResolvedBeam["quantity"][]): void {
    const { profile, measures, axes } = this;
    const { cells } = profile;
    const range = (at: number): number => Math.sqrt(dot(at, cells, at));
    const dot = (at: number, other: Float64Array, from: number): number =>
      cells[at] * other[from] + cells[at + 1] * other[from + 1] + cells[at + 2] * other[from + 2];
    // A metre across the beam changes tan γ by 1 / (range · cos² γ), which is about 1 / (altitude · cos γ).
    const [first, last] = [0, Math.max(0, profile.count - 1) * CELL];
    const perMetre = Math.hypot(1, this.offNadir(dot(last, axes, 3), dot(last, axes, 0))) / altitude;
    if (quantities.includes("slantRange")) measures.slantRange.arrange(profile, range, 1);
    if (quantities.includes("elevation"))
      measures.elevation.arrange(profile, (at) => this.offNadir(dot(at, axes, 3), dot(at, axes, 0)), perMetre);
    if (quantities.includes("incidence"))
      measures.incidence.arrange(profile, (at) => dot(at, cells, at + 3) / range(at), 1 / range(first) + 2e-7);
  }

  /** The tangent of a beam's elevation from the fan's nadir. */
  private offNadir(sin: number, cos: number): number {
    const { axes } = this;
    return (sin * axes[7] - cos * axes[6]) / (cos * axes[7] + sin * axes[6]);
  }

  private landOne(aim: number, sights: Sights, { ground, locations }: Samples, sample: number): void {
    const { settler, axes, measures, sines, cosines } = this;
    const { probe } = settler;
    const { quantity, value } = this.beams;
    const measure =
      quantity === "slantRange"
        ? measures.slantRange
        : quantity === "elevation"
          ? measures.elevation
          : measures.incidence;
    const sought =
      quantity === "slantRange"
        ? value[aim]
        : quantity === "elevation"
          ? this.offNadir(sines[aim], cosines[aim])
          : -cosines[aim];
    const cell = measure.first(sought);
    if (cell === ON_UNKNOWN_GROUND) sights.fail(aim, OUTSIDE_TERRAIN);
    if (cell < 0) return;

    const { cells } = this.profile;
    const at = cell * CELL;
    const u = measure.share;
    const first = (1 - u) * (1 - 2 * u);
    const second = 4 * u * (1 - u);
    const third = u * (2 * u - 1);
    const x = first * cells[at + ENTRY] + second * cells[at + MIDDLE] + third * cells[at + EXIT];
    const y = first * cells[at + ENTRY + 1] + second * cells[at + MIDDLE + 1] + third * cells[at + EXIT + 1];
    const z = first * cells[at + ENTRY + 2] + second * cells[at + MIDDLE + 2] + third * cells[at + EXIT + 2];
    const down = x * axes[0] + y * axes[1] + z * axes[2];
    const side = x * axes[3] + y * axes[4] + z * axes[5];
    const inverse = 1 / Math.sqrt(down * down + side * side);
    probe.sin = quantity === "elevation" ? sines[aim] : side * inverse;
    probe.cos = quantity === "elevation" ? cosines[aim] : down * inverse;
    probe.range = quantity === "slantRange" ? value[aim] : Math.sqrt(x * x + y * y + z * z);
    settler.wanted = cosines[aim];
    if (!settler.settle()) return;
    const { dx, dy, dz, range } = probe;
    // Further from the guess than the profile can be wrong, it may be another crossing.
    const moved = Math.abs(range * dx - x) + Math.abs(range * dy - y) + Math.abs(range * dz - z);
    if (!(moved < 20 * cells[at + DOUBT])) return;

    if (ground?.shadow.length) {
      const solutions = measures.slantRange.crossings(range);
      const behind = measures.elevation.passedBefore(cell, this.offNadir(probe.sin, probe.cos));
      if (solutions === IN_DOUBT || behind === IN_DOUBT || Math.abs(settler.emergence) < GRAZING) return;
      ground.solutions[sample] = solutions;
      ground.shadow[sample] = settler.emergence > 0 ? 1 : behind;
    }
    sights.status[aim] = OK;
    sights.x[aim] = range * dx;
    sights.y[aim] = range * dy;
    sights.z[aim] = range * dz;
    sights.range[aim] = range;
    if (ground) ground.height[sample] = settler.height;
    if (!locations) return;
    if (locations.latitude.length) locations.latitude[sample] = settler.latitude;
    if (locations.longitude.length) locations.longitude[sample] = settler.longitude;
    if (locations.incidence.length) locations.incidence[sample] = Math.acos(settler.cosIncidence);
    if (locations.elevation.length)
      locations.elevation[sample] = quantity === "elevation" ? value[aim] : Math.atan2(probe.sin, probe.cos);
  }
}
