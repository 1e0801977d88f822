import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { result, sardop, scratch } from "../../../tooling/testing/cli.js";
import { dataPath, hasData } from "../../../tooling/testing/data.js";
import { tle } from "../../../tooling/testing/element-sets.js";

const read = (...path) => readFileSync(join(...path), "utf8");

it.each([
  ["doppler geo-sar", "3rd derivative f₃ᵣ (10⁻⁹ Hz/s³)"],
  ["doppler geo-sar --set aim.elevation_deg={from:1,to:9,count:9}", "Elevation (°)"],
  ["orbit leo-sar", "Latitude (°)"],
  ["compare geo-sar --with orbit.model=two-body", "Δf₁ᵣ"],
  ["pointing geo-sar", "Displacement (km)"],
  ["pointing geo-sar --sigma-deg 0.01 --trials 100", "σ, linear"],
  ["pointing geo-sar --limit-hz 10", "Roll (unbounded)"],
  ["aperture geo-sar --resolution-m 5", "Order needed"],
  ["aperture geo-sar --set time.count=1", "Order 4"],
  ["focus leo-sar --aperture-s 0.2", "Peak loss (dB)"],
  ["focus leo-sar --aperture-s 0.2 --set time.count=1", "Azimuth from the peak (m)"],
  ["polynomials leo-sar --set aim.incidence_deg=[30,40]", "Residual"],
])("%s gives its rows and a chart", async (line, label) => {
  const folder = scratch();
  const [command, source, ...flags] = line.split(" ");
  const args = [command, source, "--set", "time.count=9", ...flags.map((flag) => flag.replaceAll(":", ": "))];
  const { status, stdout, stderr } = await sardop([...args, "--plot", "a.svg", "--format", "csv"], folder);
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain("WARN");
  expect(stdout + read(folder, "a.svg")).not.toMatch(/NaN|undefined|Infinity/);
  expect(read(folder, "a.svg")).toContain(label);
});

it("draws a PNG whose text is there, with no font of the system's", async () => {
  const folder = scratch();
  const inked = async (name) => {
    const scenario = `{ version: 1, orbit: { model: two-body, altitude_km: 700, inclination_deg: 98 } }`;
    writeFileSync(join(folder, name), scenario);
    expect((await sardop(["orbit", name, "--plot", "a.PNG"], folder)).status).toBe(0);
    return readFileSync(join(folder, "a.PNG"));
  };
  // The source's name is the subtitle. Two names of one width differ only if letters are drawn.
  const [one, other] = [await inked("b.yaml"), await inked("d.yaml")];
  expect(one.subarray(0, 8)).toEqual(Buffer.from("89504e470d0a1a0a", "hex"));
  expect(one.subarray(16, 24)).toEqual(other.subarray(16, 24));
  expect(one.equals(other)).toBe(false);
});

it("focuses at the middle instant unless times are given, and records its options", async () => {
  const { rows, scenario, options } = await result(["focus", "geo-sar", "--aperture-s", "100"]);
  expect(rows.map(({ order }) => order)).toEqual([2, 3, 4]);
  expect(scenario.time.at_s).toBeCloseTo(86_182.4 / 2, 0);
  expect(options).toEqual({ aperture_s: 100 });
});

it.each([
  ["doppler geo-sar --plot a.pdf", /--plot +a.pdf is not named as SVG or PNG/],
  ["aperture geo-sar --aperture-s 23min", /--aperture-s +"23min" is not a number/],
  ["focus geo-sar --aperture-s 100 --with aim.elevation_deg=5", /aim cannot move/],
  ["report geo-sar --out a.pdf", /not named as HTML/],
  ["report geo-sar --out a.html --aperture-s 0", /--aperture-s +0 is out of range/],
])("refuses %s, and writes nothing", async (line, message) => {
  const folder = scratch();
  expect(await sardop(line.split(" "), folder)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(folder)).toEqual([]);
});

describe("a report", () => {
  function expectWhole(folder, page, figures) {
    const text = read(folder, page);
    expect(text.match(/<svg/g)).toHaveLength(figures);
    expect(text).not.toMatch(/<script|<link|<img|NaN|undefined/);
    const links = [...text.matchAll(/href="([^#"][^"]*)"/g)].map(([, link]) => decodeURIComponent(link));
    expect(links.length).toBeGreaterThanOrEqual(figures);
    expect(links.filter((link) => !existsSync(join(folder, link)))).toEqual([]);
    return text;
  }

  it("of the paper stands alone, and judges its claims from its own figures", async () => {
    const folder = scratch();
    expect(await sardop(["paper", "--out", "."], folder)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Wrote/),
    });
    const page = expectWhole(folder, "index.html", 8);
    // These figures come from a separate program.
    for (const figure of ["f_dc 0.042 %", "f_3r 5.9 %", "22.28 Hz for pitch", "136 rad", "order 4 serves 879 s"])
      expect(page).toContain(figure);
    const claims = read(folder, "claims.csv");
    expect(claims).toMatch(/about 2.7 %.*,does not hold\n/);
    expect(claims).toMatch(/about 1\/6.*,holds\n/);
    expect(claims).toMatch(/hardly depend.*Geo-SAR f_3r 15 %.*,holds in part\n/);
  });

  it("of a user's file keeps its name as text, in the page and in the CSV files", async () => {
    const folder = scratch({ "a.tle": `=1+1<script>x</script>\n${tle()}` });
    const radar = ["radar.wavelength_m=0.03", "aim.incidence_deg=[30, 35, 40]", "time.count=20"].flatMap((key) => [
      "--set",
      key,
    ]);
    expect((await sardop(["report", "a.tle", ...radar, "--out", "my #1.html"], folder)).status).toBe(0);
    const page = expectWhole(folder, "my #1.html", 9);
    expect(page).toContain("=1+1&#60;script&#62;");
    expect(page).toMatch(/Not available. It applies to an orbit that is given by elements/);
    expect(read(folder, "my #1-steering.csv").split("\n")[1]).toMatch(/^"'=1\+1/);
  });

  it("of a designed orbit flies the elements that were found under each force", async () => {
    const folder = scratch();
    await sardop(
      ["report", "leo-sar", "--set", "orbit.sun_synchronous=true", "--set", "time.count=9", "--out", "a.html"],
      folder,
    );
    expect(read(folder, "a.html")).not.toMatch(/Not available/);
  });

  it.skipIf(!hasData)("of a product covers its acquisition", async () => {
    const folder = scratch();
    const { status, stderr } = await sardop(
      ["report", dataPath("s1-annotation/s1a-iw2-slc-20220828-asc.xml"), "--out", "a.html"],
      folder,
    );
    expect(status, stderr).toBe(0);
    expect(expectWhole(folder, "a.html", 11)).toMatch(/they give f_4r to ±[^]*needs order 2\./);
  });
});
