import { type Frame, InputError, toDegrees } from "@sardop/core";
import { osculatingElements } from "@sardop/orbit-two-body";
import type { Mission } from "../mission.js";
import { instantBlocks, timeColumns, timestamps, tryOrbit } from "./instants.js";
import { blockOf, type Cell, chooseColumns, type Table, type TableOptions } from "./table.js";

const BLOCK_ROWS = 4096;
const COLUMNS = [
  ...["x_m", "y_m", "z_m", "vx_m_s", "vy_m_s", "vz_m_s"],
  ...["semi_major_axis_km", "eccentricity", "inclination_deg", "raan_deg", "arg_perigee_deg", "mean_anomaly_deg"],
  ...["lat_deg", "lon_deg", "height_m"],
];

/** The satellite's state, its osculating elements and the point below it. The elements are inertial in either frame. */
export function orbitTable(mission: Mission, options: TableOptions & { readonly frame?: Frame } = {}): Table {
  const { orbit, earth, rotation, epoch } = mission;
  const { frame = epoch ? "earth-fixed" : "inertial" } = options;
  if (epoch && frame === "inertial") {
    throw new InputError("A dated orbit's inertial state needs the Earth's true orientation, and sardop has none.", {
      fix: "Use --frame earth-fixed.",
    });
  }
  if (epoch && !options.frame) mission.note("The state vectors are Earth-fixed, as the dated source is.");
  const columns = chooseColumns([...timeColumns(mission), ...COLUMNS], options);
  tryOrbit(mission, 1);

  const row = (t: number, time_utc: Cell): Record<string, Cell> => {
    const motion = orbit.motion(t, 1);
    const inertial = orbit.frame === "inertial" ? motion : rotation.toInertial(t, motion);
    const earthFixed = orbit.frame === "inertial" ? rotation.toEarthFixed(t, motion) : motion;
    const [[x_m, y_m, z_m], [vx_m_s, vy_m_s, vz_m_s]] = frame === "inertial" ? inertial : earthFixed;
    const elements = osculatingElements(inertial[0], inertial[1]);
    const nadir = earth.toGeodetic(earthFixed[0]);
    return {
      ...{ t_s: t, time_utc, x_m, y_m, z_m, vx_m_s, vy_m_s, vz_m_s },
      ...(elements && {
        semi_major_axis_km: elements.semiMajorAxis / 1000,
        eccentricity: elements.eccentricity,
        inclination_deg: toDegrees(elements.inclination),
        raan_deg: epoch ? null : toDegrees(elements.raan),
        arg_perigee_deg: toDegrees(elements.argumentOfPerigee),
        mean_anomaly_deg: toDegrees(elements.meanAnomaly),
      }),
      ...{ lat_deg: toDegrees(nadir.latitude), lon_deg: toDegrees(nadir.longitude), height_m: nadir.height },
    };
  };

  return {
    columns,
    *blocks() {
      for (const times of instantBlocks(mission, BLOCK_ROWS)) {
        const rows = timestamps(mission, times).map((stamp, index) => row(times[index], stamp));
        yield blockOf(columns, rows);
      }
    },
  };
}
