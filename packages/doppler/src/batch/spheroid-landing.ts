// The tuned counterpart of ../landing.ts, for an Earth that declares itself a spheroid. Nothing is allocated per sample.
import { type Radii, vector } from "@sardop/core";
import type { ResolvedBeam } from "../aim.js";
import { type Fan, nadirOf } from "../fan.js";
import type { Setup } from "../setup.js";
import { fillDoppler } from "./doppler-kernel.js";
import { BELOW_HORIZON, type Filler, type Locations, MISSES_EARTH, OK, Sights } from "./samples.js";
import { simdGrid } from "./simd-grid.js";
import { SpheroidProbe } from "./spheroid-probe.js";
import { SwathSearch } from "./swath-search.js";

type Beams = ResolvedBeam<Float64Array>;

export function spheroidLanding(setup: Setup, radii: Radii, beams: Beams, order: number): Filler<Fan> {
  const probe = new SpheroidProbe(radii, beams.height);
  if (beams.quantity !== "elevation") return bySearch(setup, probe, beams);
  const simd = beams.height === 0 ? simdGrid(radii, beams.value, order) : undefined;
  return byElevation(probe, beams.value, simd);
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
    into.locations.elevation.set(elevations, offset);
    for (let aim = 0; aim < sines.length; aim++) {
      if (into.status[offset + aim] !== OK) continue;
      point(aim);
      probe.range = into.slantRange[offset + aim];
      locate(probe, into.locations, offset + aim);
    }
  };
}

function bySearch(setup: Setup, probe: SpheroidProbe, { quantity, value, height }: Beams): Filler<Fan> {
  const search = new SwathSearch(probe);
  const byRange = quantity === "slantRange";
  const wanted = byRange ? value : value.map(Math.sin);
  const sights = new Sights(wanted.length);

  return (fan, terms, into, offset) => {
    probe.mount(fan);
    search.start(nadirOf(setup, fan), vector.norm(fan.origin), height);
    for (let aim = 0; aim < wanted.length; aim++) {
      search.wanted = wanted[aim];
      if (!(byRange ? search.findRange() : search.findIncidence())) sights.fail(aim, MISSES_EARTH);
      else if (probe.nx * probe.dx + probe.ny * probe.dy + probe.nz * probe.dz > 0) sights.fail(aim, BELOW_HORIZON);
      else record(probe, sights, aim);
      if (!into.locations || sights.status[aim] !== OK) continue;
      into.locations.elevation[offset + aim] = probe.elevation - (probe.elevation > Math.PI ? 2 * Math.PI : 0);
      locate(probe, into.locations, offset + aim);
    }
    fillDoppler(terms, sights, into, offset);
  };
}

function record({ dx, dy, dz, range }: SpheroidProbe, sights: Sights, aim: number): void {
  sights.status[aim] = OK;
  sights.x[aim] = range * dx;
  sights.y[aim] = range * dy;
  sights.z[aim] = range * dz;
  sights.range[aim] = range;
}

function locate(probe: SpheroidProbe, into: Locations, at: number): void {
  probe.measureIncidence();
  const { nx, ny, nz } = probe;
  const longitude = Math.atan2(ny, nx);
  into.latitude[at] = Math.atan2(nz, Math.sqrt(nx * nx + ny * ny));
  into.longitude[at] = longitude === -Math.PI ? Math.PI : longitude;
  into.incidence[at] = Math.atan2(probe.sinIncidence, probe.cosIncidence);
}
