import { type Beamwidths, beamwidthsOf } from "@sardop/analysis";
import { type Mission, wavelengthOf } from "@sardop/mission";

/** Undefined where the scenario gives no antenna. */
export function beamwidthsIn(mission: Mission): Beamwidths | undefined {
  const wavelength = wavelengthOf(mission);
  const antenna = mission.scenario.radar?.antenna;
  if (!antenna) return undefined;
  for (const [key, size] of Object.entries(antenna)) {
    if (size > wavelength) continue;
    mission.refuse(
      ["radar", "antenna", key],
      `is ${size}, too short to form a beam at this wavelength.`,
      "Give metres.",
    );
  }
  return beamwidthsOf({ length: antenna.length_m, height: antenna.height_m }, wavelength);
}
