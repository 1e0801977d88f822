import { type Scenario, SCENARIO_VERSION } from "@sardop/document";
import type { Preset } from "@sardop/mission";

function steered(orbit: Record<string, number>, elevation: number, wavelength: number): Scenario {
  return {
    version: SCENARIO_VERSION,
    orbit: { model: "kozai", ...orbit },
    earth: { model: "wgs84" },
    attitude: { model: "zero-doppler" },
    radar: { wavelength_m: wavelength, look: "right" },
    aim: { elevation_deg: elevation },
    time: {},
    order: 4,
  };
}

/** What the two systems of Table 1 in Zhao et al. (2013) share. */
const TABLE_1 = {
  ...{ eccentricity: 0.0011, raan_deg: 0, arg_perigee_deg: 90, mean_anomaly_deg: 0 },
  ...{ j2: 1082.63e-6, j3: -2.5356e-6, j4: -1.62336e-6 },
};

const GEO_SAR = steered({ altitude_km: 35792, inclination_deg: 60, ...TABLE_1 }, 4.8, 0.24);

export const PRESETS: Readonly<Record<string, Preset>> = {
  "geo-sar": { scenario: GEO_SAR },
  "leo-sar": { scenario: steered({ altitude_km: 514, inclination_deg: 97.42, ...TABLE_1 }, 37.5, 0.03) },
  // Undated, so the node's right ascension is its longitude at t = 0, when the satellite is there.
  "lutan-4": {
    scenario: steered(
      { semi_major_axis_km: 42165, eccentricity: 0.0003, inclination_deg: 15, raan_deg: 89 },
      4.8,
      0.24,
    ),
    caveat:
      "lutan-4 has the size, shape, inclination and longitude of Ludi Tance-4's orbit. Its wavelength (L band), look side, elevation and steering are assumed.",
  },
  // At t = 0 both satellites are at their northernmost, over 90° east, and look south at the same ground.
  "geo-leo": {
    scenario: {
      ...GEO_SAR,
      radar: { wavelength_m: 0.24, look: "right", timing: "receive" },
      receiver: { orbit: { model: "kozai", altitude_km: 700, inclination_deg: 36, ...TABLE_1 } },
      time: { start_s: -120, stop_s: 120, count: 241 },
    },
  },
};
