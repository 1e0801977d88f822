// The swaths for which PRFs are sought, and when their echoes arrive.
import { azimuthEdges, beamOn, type Echoes, echoDelay, nadirDelay, type Pulse, withEcho } from "@sardop/analysis";
import type { SubSwath } from "@sardop/core";
import type { Radar } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import { beamwidthsIn } from "../sampling/instrument.js";
import { sightingsAt } from "../sampling/sighting-table.js";

export interface Swath {
  /** Of a product's sub-swath. */
  readonly name?: string;
  readonly radar: Radar;
  readonly pulse: Pulse;
  /** Over all the aims and times. */
  readonly echoes: Echoes;
  /** The beam's largest Doppler bandwidth, where there is an antenna. */
  readonly bandwidth?: number;
  /** How many of the sightings have no target. */
  readonly missed: { readonly count: number; readonly of: number };
  /** For a picture: the instant nearest the middle at which something is seen, with the aims' incidences and a height there. */
  readonly shown: { readonly t: number; readonly least: number; readonly most: number; readonly height: number };
}

/** The mission's aims as one swath, or each of a product's sub-swaths where the aims are the product's own. */
export function swathsOf(mission: Mission): Swath[] {
  const { product, scenario } = mission;
  const ranges = scenario.aim?.slant_range_m;
  const isWhole =
    typeof ranges === "object" &&
    "count" in ranges &&
    ranges.from === product?.nearRange &&
    ranges.to === product.farRange;
  const parts = isWhole ? (product.subSwaths ?? []) : [];
  if (parts.length < 2) return [swathOf(mission)];
  return parts.map((part) => {
    const aim = { ...scenario.aim, slant_range_m: [part.nearRange, part.farRange] };
    return swathOf({ ...mission, scenario: { ...scenario, aim } }, part);
  });
}

function isOffTerrain(radar: Radar, t: number): boolean {
  const { earth, terrain } = radar.setup;
  if (!terrain) return false;
  const { latitude, longitude } = earth.toGeodetic(radar.motion(t, 0)[0]);
  return Number.isNaN(terrain.heightAt(latitude, longitude));
}

function swathOf(mission: Mission, part?: SubSwath): Swath {
  const { scenario, product, times } = mission;
  const study = sightingsAt(mission, 2);
  const { radar } = study.sampling;
  const length =
    scenario.radar?.pulse_s ??
    part?.pulse ??
    product?.pulse ??
    mission.refuse(
      ["radar", "pulse_s"],
      product ? "is missing, and the product does not give its pulse's length." : "is missing.",
      "Add it, or try --set radar.pulse_s=40e-6.",
    );
  const beamwidth = beamwidthsIn(mission)?.azimuth;
  const fromMiddle = (t: number): number => Math.abs(t - (times.start + times.stop) / 2);
  const missed = { count: 0, of: 0 };
  let echoes: Echoes | undefined;
  let bandwidth: number | undefined;
  let shown = { t: Infinity, least: NaN, most: NaN, height: NaN };
  let nadir = { t: NaN, delay: NaN };

  for (const { t, found } of study.sightings()) {
    missed.of++;
    const beam = found && beamwidth && beamOn(radar, t, found.seen);
    const edges = beam && azimuthEdges(beam, beamwidth);
    if (!found || (beamwidth && !edges)) missed.count++;
    if (!found) continue;
    const { incidence, target } = found.seen;
    if (t !== nadir.t) {
      nadir = { t, delay: nadirDelay(radar, t, scenario.aim?.height_m) };
      if (isOffTerrain(radar, t))
        mission.note(
          `Nadir lies off the terrain, so its return is timed from a height of ${scenario.aim?.height_m ?? 0} m. aim.height_m sets that.`,
        );
    }
    echoes = withEcho(echoes, echoDelay(found.seen), nadir.delay);
    if (edges) bandwidth = Math.max(bandwidth ?? 0, edges.dopplerBandwidth);
    if (fromMiddle(t) < fromMiddle(shown.t)) shown = { t, least: incidence, most: incidence, height: target.height };
    else if (t === shown.t)
      shown = { ...shown, least: Math.min(shown.least, incidence), most: Math.max(shown.most, incidence) };
  }
  if (!echoes)
    return mission.refuse(["aim"], "has no target at any instant, so there is no echo.", "`sardop doppler` shows why.");
  return {
    name: part?.name,
    radar,
    pulse: { length, guard: scenario.radar?.guard_s },
    echoes,
    bandwidth,
    missed,
    shown,
  };
}
