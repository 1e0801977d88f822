// An orbit of Sentinel-1's size and shape, as the state vectors and the file that ESA would publish.
import { degrees, type OrbitModel, uniformRotation } from "@sardop/core";
import { readMission } from "@sardop/formats";
import { ephemeris } from "@sardop/orbit-ephemeris";
import { twoBody } from "@sardop/orbit-two-body";

/** Seconds between vectors. */
export const STEP = 10;

const orbit = twoBody({
  ...{ semiMajorAxis: 7_071_000, eccentricity: 0.0012, inclination: degrees(98.18) },
  ...{ raan: 0, argumentOfPerigee: degrees(90), meanAnomaly: 0 },
});

/** The Earth-fixed position and velocity. */
export function stateAt(t: number): number[] {
  return uniformRotation().toEarthFixed(t, orbit.motion(t, 1)).flat();
}

export async function readOrbit(bytes: Uint8Array): Promise<OrbitModel> {
  const { segments = [] } = await readMission(bytes, "orbit.EOF");
  return ephemeris(segments, { frame: "earth-fixed" });
}

export function orbitFile(count: number): string {
  const records = Array.from({ length: count }, (_, index) => {
    const t = index * STEP;
    const date = `${new Date(Date.UTC(2024, 2, 1) + 1000 * t).toISOString().slice(0, -1)}000`;
    const state = stateAt(t);
    const fields = [
      ...["TAI", "UTC", "UT1"].map((scale) => `<${scale}>${scale}=${date}</${scale}>`),
      "<Absolute_Orbit>+52800</Absolute_Orbit>",
      ...["X", "Y", "Z", "VX", "VY", "VZ"].map(
        (name, k) => `<${name} unit="${k < 3 ? "m" : "m/s"}">${state[k].toFixed(6)}</${name}>`,
      ),
      "<Quality>NOMINAL</Quality>",
    ];
    return `    <OSV>\n      ${fields.join("\n      ")}\n    </OSV>\n`;
  });
  return `<Earth_Explorer_File>
<Earth_Explorer_Header><Variable_Header><Ref_Frame>EARTH_FIXED</Ref_Frame></Variable_Header></Earth_Explorer_Header>
<Data_Block><List_of_OSVs count="${count}">\n${records.join("")}</List_of_OSVs></Data_Block>
</Earth_Explorer_File>`;
}
