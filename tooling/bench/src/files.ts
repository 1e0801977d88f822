// From the text of a precise orbit file to its first order-4 state, at the real size and at ten times that.
import { degrees, uniformRotation } from "@sardop/core";
import { readMission } from "@sardop/formats";
import { ephemeris } from "@sardop/orbit-ephemeris";
import { twoBody } from "@sardop/orbit-two-body";

/** 26 hours at 10 s, as ESA publishes them. */
const VECTORS = 9361;
const STEP = 10;

function orbitFile(count: number): string {
  const orbit = twoBody({
    ...{ semiMajorAxis: 7_071_000, eccentricity: 0.0012, inclination: degrees(98.18) },
    ...{ raan: 0, argumentOfPerigee: degrees(90), meanAnomaly: 0 },
  });
  const records = Array.from({ length: count }, (_, index) => {
    const t = index * STEP;
    const date = `${new Date(Date.UTC(2024, 2, 1) + 1000 * t).toISOString().slice(0, -1)}000`;
    const state = uniformRotation().toEarthFixed(t, orbit.motion(t, 1)).flat();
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

/** Milliseconds for one load, the first of which is as cold as a user's. */
async function load(count: number): Promise<number> {
  const bytes = Buffer.from(orbitFile(count));
  const start = performance.now();
  const { segments = [] } = await readMission(bytes, "orbit.EOF");
  ephemeris(segments, { frame: "earth-fixed" }).motion((count * STEP) / 2, 4);
  return performance.now() - start;
}

const [real, tenfold] = [await load(VECTORS), await load(10 * VECTORS)];
console.log(`\nAn EOF of ${VECTORS} vectors loads in ${real.toFixed(0)} ms.`);
console.log(`Ten times as many take ${(tenfold / real).toFixed(1)} times as long.`);
