import { degrees, SPEED_OF_LIGHT } from "@sardop/core";
import type { RadarKeys, Values } from "@sardop/document";
import { type Aim, type Aims, createRadar, type Radar, type RadarExtras, type RadarSetup } from "@sardop/doppler";
import { evenly } from "../make/times.js";
import type { Mission } from "../mission.js";
import type { MissionAims } from "./aims.js";
import { aimsAtPixels, aimsAtTargets } from "./targets.js";

/** Metres. No satellite flies this low, and every slant range in kilometres is below it. */
const LEAST_RANGE = 100_000;
/** Metres. P band, the longest that images from orbit, is 0.7. */
const LONGEST_WAVELENGTH = 2;

/** The mission's radar, with any of its parts replaced. The attitude law follows a replaced look side. */
export function radarOf(mission: Mission, parts: Partial<RadarSetup & RadarExtras> = {}): Radar {
  const { orbit, earth, terrain, rotation, timing, receiver, effects } = mission;
  const { look = radarKeys(mission).look } = parts;
  const otherSide = look !== radarKeys(mission).look && !parts.attitude;
  const attitude = (otherSide ? mission.attitudeLooking?.(look) : undefined) ?? mission.attitude;
  const wavelength = wavelengthOf(mission);
  if (wavelength > LONGEST_WAVELENGTH) {
    mission.note(`A wavelength of ${wavelength} m is longer than any imaging radar's. Is the unit right?`);
  }
  return createRadar({
    orbit,
    earth,
    terrain,
    attitude,
    rotation,
    wavelength,
    timing,
    receiver,
    effects,
    ...parts,
    look,
  });
}

export function wavelengthOf(mission: Mission): number {
  const { wavelength_m, frequency_hz = NaN } = radarKeys(mission);
  return wavelength_m ?? SPEED_OF_LIGHT / frequency_hz;
}

function radarKeys(mission: Mission): RadarKeys {
  return (
    mission.scenario.radar ?? mission.refuse(["radar"], "is missing.", "Add it, or try --set radar.wavelength_m=0.24.")
  );
}

export function aimsOf(mission: Mission): MissionAims {
  const keys =
    mission.scenario.aim ?? mission.refuse(["aim"], "is missing.", "Add it, or try --set aim.incidence_deg=35.");
  const { targets, height_m: height = 0, squint_deg = 0 } = keys;
  if (targets ?? keys.pixels) {
    if (height) mission.refuse(["aim", "height_m"], "has no effect on targets.", "Give each target its own height_m.");
    if (squint_deg)
      mission.refuse(["aim", "squint_deg"], "has no effect on targets.", "Remove it, or use time.doppler_hz.");
    return keys.pixels ? aimsAtPixels(mission, radarOf(mission), keys.pixels) : aimsAtTargets(mission);
  }
  const column = (["elevation_deg", "incidence_deg"] as const).find((name) => name in keys) ?? "slant_range_m";
  const values = expand(keys[column] ?? []);
  if (column === "slant_range_m" && values.every((range) => range < LEAST_RANGE)) {
    mission.note(`aim.slant_range_m is ${values[0]}, too short to reach the ground. Is it in kilometres?`);
  }
  const { terrain, product } = mission;
  if (terrain && height && height !== product?.meanHeight)
    mission.note("aim.height_m has no effect on the beams, because they land on the terrain.");
  const beam = {
    elevation_deg: () => ({ elevation: values.map(degrees) }),
    incidence_deg: () => ({ incidence: values.map(degrees) }),
    slant_range_m: () => ({ slantRange: values }),
  }[column]();
  return {
    aims: { ...beam, height, squint: degrees(squint_deg) },
    count: values.length,
    given: { [column]: values, ...(!terrain && { height_m: new Float64Array(values.length).fill(height) }) },
  };
}

function expand(values: Values): Float64Array {
  if (typeof values === "number") return Float64Array.of(values);
  if (!("count" in values)) return Float64Array.from(values);
  const { from, to, count } = values;
  return new Float64Array(count).map((_, index) => evenly(from, to, count, index));
}

/** One aim's own numbers, by column. */
export function aimCells(given: MissionAims["given"], index: number): Record<string, number> {
  return Object.fromEntries(Object.entries(given).map(([name, values]) => [name, values?.[index] ?? NaN]));
}

export function aimAt(aims: Aims, index: number): Aim {
  if ("targets" in aims) return { target: aims.targets[index] };
  if ("elevation" in aims) return { ...aims, elevation: aims.elevation[index] };
  if ("incidence" in aims) return { ...aims, incidence: aims.incidence[index] };
  return { ...aims, slantRange: aims.slantRange[index] };
}
