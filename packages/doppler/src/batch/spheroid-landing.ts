// The tuned counterpart of ../landing.ts, for an Earth that declares itself a spheroid. Nothing is allocated per sample.
// The scalar code here takes the beams that the SIMD kernel leaves, and all of them where WebAssembly cannot run.
import { type Radii, vector } from "@sardop/core";
import { type Fan, nadirOf } from "../fan.js";
import type { Setup } from "../setup.js";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, type Locations, MISSES_EARTH, OK, Sights } from "./samples.js";
import { type Beams, isSettled } from "./simd/beam-kernel.js";
import { simdGrid } from "./simd/grid.js";
import { SpheroidProbe } from "./spheroid-probe.js";
import { SwathSearch } from "./swath-search.js";

/** With `leftOver` it does only the samples that the SIMD kernel has not settled. */
type Scalar = (...usual: [...Parameters<Filler<Fan>>, leftOver: boolean]) => void;

export function spheroidLanding(setup: Setup, radii: Radii, beams: Beams, order: number): Filler<Fan> {
  const simd = simdGrid(radii, beams, order);
  let scalar: Scalar | undefined;
  return (fan, terms, into, offset) => {
    if (simd?.(fan, terms, into, offset)) return;
    const probe = (): SpheroidProbe => new SpheroidProbe(radii, beams.height);
    scalar ??= beams.quantity === "elevation" ? byElevation(probe(), beams.value) : bySearch(setup, probe(), beams);
    scalar(fan, terms, into, offset, simd !== undefined);
  };
}

function byElevation(probe: SpheroidProbe, elevations: Float64Array): Scalar {
  const sines = elevations.map(Math.sin);
  const cosines = elevations.map(Math.cos);
  const sight = new Sights(1);

  return (fan, terms, into, offset, leftOver) => {
    probe.mount(fan);
    if (into.locations?.elevation.length) into.locations.elevation.set(elevations, offset);
    for (let aim = 0; aim < sines.length; aim++) {
      if (leftOver && isSettled(into.slantRange[offset + aim])) continue;
      probe.sin = sines[aim];
      probe.cos = cosines[aim];
      probe.point();
      if (probe.land()) record(probe, sight);
      else sight.fail(0, MISSES_EARTH);
      fillDoppler(terms, sight, into, offset + aim);
      if (into.locations && sight.status[0] === OK) locate(probe, into.locations, offset + aim);
    }
  };
}

function bySearch(setup: Setup, probe: SpheroidProbe, { quantity, value, height }: Beams): Scalar {
  const search = new SwathSearch(probe);
  const byRange = quantity === "slantRange";
  const wanted = byRange ? value : value.map(Math.sin);
  const sight = new Sights(1);

  return (fan, terms, into, offset, leftOver) => {
    probe.mount(fan);
    search.start(nadirOf(setup, fan), vector.norm(fan.origin), height);
    for (let aim = 0; aim < wanted.length; aim++) {
      if (leftOver && isSettled(into.slantRange[offset + aim])) continue;
      search.wanted = wanted[aim];
      if (!(byRange ? search.findRange() : search.findIncidence())) sight.fail(0, MISSES_EARTH);
      else if (probe.nx * probe.dx + probe.ny * probe.dy + probe.nz * probe.dz > 0) sight.fail(0, BELOW_HORIZON);
      else record(probe, sight);
      fillDoppler(terms, sight, into, offset + aim);
      if (!into.locations || sight.status[0] !== OK) continue;
      const { elevation } = into.locations;
      if (elevation.length) elevation[offset + aim] = probe.elevation - (probe.elevation > Math.PI ? 2 * Math.PI : 0);
      locate(probe, into.locations, offset + aim);
    }
  };
}

function record({ dx, dy, dz, range }: SpheroidProbe, sight: Sights): void {
  sight.status[0] = OK;
  sight.x[0] = range * dx;
  sight.y[0] = range * dy;
  sight.z[0] = range * dz;
  sight.range[0] = range;
}

function locate(probe: SpheroidProbe, { latitude, longitude, incidence }: Locations, at: number): void {
  if (latitude.length + longitude.length + incidence.length === 0) return;
  probe.measureIncidence();
  const { nx, ny, nz } = probe;
  if (latitude.length) latitude[at] = Math.atan2(nz, Math.sqrt(nx * nx + ny * ny));
  if (incidence.length) incidence[at] = Math.atan2(probe.sinIncidence, probe.cosIncidence);
  if (!longitude.length) return;
  const east = Math.atan2(ny, nx);
  longitude[at] = east === -Math.PI ? Math.PI : east;
}
