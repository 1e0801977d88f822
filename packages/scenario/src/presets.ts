import { type ModelBlock, type Scenario, SCENARIO_VERSION } from "./scenario.js";

function tableOne(
  size: { altitude_km: number; inclination_deg: number },
  elevation: number,
  wavelength: number,
): Scenario {
  const orbit: ModelBlock = {
    model: "kozai",
    ...size,
    eccentricity: 0.0011,
    raan_deg: 0,
    arg_perigee_deg: 90,
    mean_anomaly_deg: 0,
    j2: 1082.63e-6,
    j3: -2.5356e-6,
    j4: -1.62336e-6,
  };
  return {
    version: SCENARIO_VERSION,
    orbit,
    earth: { model: "wgs84" },
    attitude: { model: "zero-doppler" },
    radar: { wavelength_m: wavelength, look: "right" },
    aim: { elevation_deg: elevation },
    time: {},
    order: 4,
  };
}

/** The two systems of Table 1 in Zhao et al. (2013). */
export const PRESETS: Readonly<Record<string, Scenario>> = {
  "geo-sar": tableOne({ altitude_km: 35792, inclination_deg: 60 }, 4.8, 0.24),
  "leo-sar": tableOne({ altitude_km: 514, inclination_deg: 97.42 }, 37.5, 0.03),
};
