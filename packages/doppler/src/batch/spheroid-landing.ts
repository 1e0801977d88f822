// The tuned counterpart of ../landing.ts, for an Earth that declares itself a spheroid. Nothing is allocated per sample.
import { type Radii, vector } from "@sardop/core";
import type { ResolvedBeam } from "../aim.js";
import { type Fan, nadirOf } from "../fan.js";
import type { Setup } from "../setup.js";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, type Locations, MISSES_EARTH, OK, Sights } from "./samples.js";
import { simdElevations, simdRanges } from "./simd-grid.js";
import { SpheroidProbe } from "./spheroid-probe.js";
import { SwathSearch } from "./swath-search.js";

type Beams = ResolvedBeam<Float64Array>;

/** Fewer beams than this do not repay the copying to and from WebAssembly. */
const FEWEST_FOR_SIMD = 16;

export function spheroidLanding(setup: Setup, radii: Radii, beams: Beams, order: number): Filler<Fan> {
  const { quantity, value, height } = beams;
  const probe = new SpheroidProbe(radii, height);
  const wide = value.length >= FEWEST_FOR_SIMD;
  if (quantity === "elevation")
    return byElevation(probe, value, wide && height === 0 ? simdElevations(radii, value, order) : undefined);
  const search = bySearch(setup, probe, beams);
  const simd = wide && quantity === "slantRange" ? simdRanges(radii, height, value, order) : undefined;
  if (!simd) return search;

  return (fan, terms, into, offset) => {
    probe.mount(fan);
    const { locations } = into;
    const settled = simd(
      fan,
      terms,
      into,
      offset,
      locations &&
        ((first, sines, cosines) => {
          for (let k = 0; k < sines.length; k++) {
            probe.sin = sines[k];
            probe.cos = cosines[k];
            probe.range = value[first + k];
            probe.point();
            if (locations.elevation.length) locations.elevation[offset + first + k] = Math.atan2(sines[k], cosines[k]);
            if (!Number.isNaN(sines[k])) locate(probe, locations, offset + first + k);
          }
        }),
    );
    if (!settled) search(fan, terms, into, offset, true);
  };
}

function byElevation(probe: SpheroidProbe, elevations: Float64Array, simd: Filler<Fan> | undefined): Filler<Fan> {
  const sines = elevations.map(Math.sin);
  const cosines = elevations.map(Math.cos);
  const sights = new Sights(elevations.length);
  const point = (aim: number): void => {
    probe.sin = sines[aim];
    probe.cos = cosines[aim];
    probe.point();
  };
  const scalar: Filler<Fan> = (_fan, terms, into, offset) => {
    for (let aim = 0; aim < sines.length; aim++) {
      point(aim);
      if (probe.land()) record(probe, sights, aim);
      else sights.fail(aim, MISSES_EARTH);
    }
    fillDoppler(terms, sights, into, offset);
  };

  return (fan, terms, into, offset) => {
    probe.mount(fan);
    (simd ?? scalar)(fan, terms, into, offset);
    if (!into.locations) return;
    if (into.locations.elevation.length) into.locations.elevation.set(elevations, offset);
    for (let aim = 0; aim < sines.length; aim++) {
      if (into.status[offset + aim] !== OK) continue;
      point(aim);
      probe.range = into.slantRange[offset + aim];
      locate(probe, into.locations, offset + aim);
    }
  };
}

/** With `leftOver` it does only the samples that have no centroid yet. */
function bySearch(
  setup: Setup,
  probe: SpheroidProbe,
  { quantity, value, height }: Beams,
): (...usual: [...Parameters<Filler<Fan>>, leftOver?: boolean]) => void {
  const search = new SwathSearch(probe);
  const byRange = quantity === "slantRange";
  const wanted = byRange ? value : value.map(Math.sin);
  const sight = new Sights(1);

  return (fan, terms, into, offset, leftOver) => {
    probe.mount(fan);
    search.start(nadirOf(setup, fan), vector.norm(fan.origin), height);
    for (let aim = 0; aim < wanted.length; aim++) {
      if (leftOver && !Number.isNaN(into.doppler[0][offset + aim])) continue;
      search.wanted = wanted[aim];
      if (!(byRange ? search.findRange() : search.findIncidence())) sight.fail(0, MISSES_EARTH);
      else if (probe.nx * probe.dx + probe.ny * probe.dy + probe.nz * probe.dz > 0) sight.fail(0, BELOW_HORIZON);
      else record(probe, sight, 0);
      fillDoppler(terms, sight, into, offset + aim);
      if (!into.locations || sight.status[0] !== OK) continue;
      const { elevation } = into.locations;
      if (elevation.length) elevation[offset + aim] = probe.elevation - (probe.elevation > Math.PI ? 2 * Math.PI : 0);
      locate(probe, into.locations, offset + aim);
    }
  };
}

function record({ dx, dy, dz, range }: SpheroidProbe, sights: Sights, aim: number): void {
  sights.status[aim] = OK;
  sights.x[aim] = range * dx;
  sights.y[aim] = range * dy;
  sights.z[aim] = range * dz;
  sights.range[aim] = range;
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
