// Files in, and links and downloads out, in Chromium.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { annotation } from "../../../tooling/testing/annotation.js";
import { csvRows, expectSameRows, explorer, hasBrowser, visit } from "../../../tooling/testing/browser.js";
import { result, sardop, scratch } from "../../../tooling/testing/cli.js";
import { dataPath, hasData } from "../../../tooling/testing/data.js";
import { tle } from "../../../tooling/testing/element-sets.js";
import { eof } from "../../../tooling/testing/orbit-files.js";

const VECTORS = readFileSync(new URL("../../../tooling/testing/reference/ephemeris-leo-10s.csv", import.meta.url));
const SCENARIO = `orbit: { model: ephemeris, file: data/vectors.csv, frame: earth-fixed }
radar: { wavelength_m: 0.055 }
aim: { incidence_deg: [30, 40] }
time: { count: 11 }`;

describe.skipIf(!hasBrowser)("the explorer", () => {
  it("reopens a shared link whole, and its downloads rerun on the command line", async () => {
    const user = await visit(await explorer());
    await user.press("Pin");
    await user.field("orbit.inclination_deg-slider").fill("16");
    await user.pick("aim.elevation_deg-shape", "list");
    await user.type("aim.elevation_deg", "3, 5, 9");
    await user.pick("followed-aim", "1");
    await user.field("cursor").fill("77");
    await user.press("Aperture");
    await user.type("study.resolution_m", "20");

    const friend = await visit(await user.link());
    expect(await friend.text(".readout")).toBe(await user.text(".readout"));
    expect(await friend.text(".readout")).toMatch(/pinned 4\.8/);
    expect(await friend.field("study.resolution_m").inputValue()).toBe("20");
    const cwd = scratch({ "saved.yaml": await friend.download("YAML") });
    const [rerun, asked] = await Promise.all([
      result(["doppler", "saved.yaml"], cwd),
      result(["doppler", "geo-sar", "--set", "orbit.inclination_deg=16", "--set", "aim.elevation_deg=[3, 5, 9]"]),
    ]);
    expect(rerun.rows).toEqual(asked.rows);
    expect(asked.rows.some(({ status }) => status === "misses-earth")).toBe(true);
    expectSameRows(csvRows(await friend.download("CSV")), asked.rows);
  });

  it("opens a dropped product with its check, and refuses a bad file without losing it", async () => {
    const user = await visit(await explorer());
    const files = { "scene.xml.gz": gzipSync(annotation()) };
    await user.drop(files);
    const cwd = scratch(files);
    const { rows } = await result(["check", "scene.xml.gz"], cwd);
    const found = csvRows(await user.download("Download Product check as CSV"));
    expect(found.map(({ quantity, verdict, max }) => [quantity, verdict, max])).toEqual(
      rows.map(({ quantity, verdict, max }) => [quantity, verdict, expect.closeTo(max, 5)]),
    );
    const good = await user.row();
    expectSameRows([good], (await result(["doppler", "scene.xml.gz"], cwd)).rows.slice(0, 1));

    for (const [name, content, message] of [
      ["notes.txt", "Dear colleague,", /notes\.txt.*no format that sardop reads/],
      ["typo.yaml", "orbit:\n  model: kozai\n  altitude: 500\n", /typo\.yaml:3:3.*altitude_km/],
      ["scene.xml.gz", gzipSync(annotation().slice(0, 3000)), /scene\.xml\.gz.*cut/],
    ]) {
      await user.drop({ [name]: content });
      expect(await user.text("#notice")).toMatch(message);
      expect(await user.row()).toEqual(good);
    }
    expectSameRows(csvRows(await user.download("CSV")).slice(0, 1), [{ ...good, status: "ok" }]);
  });

  it("asks for a file that a scenario names, and for a satellite where a file has several", async () => {
    const user = await visit(await explorer());
    await user.drop({ "pass.yaml": SCENARIO });
    expect(await user.text("#fault")).toMatch(/data\/vectors\.csv is not here.*Drop it/);
    await user.drop({ "vectors.csv": VECTORS });
    const cwd = scratch({ "vectors.csv": VECTORS, "saved.yaml": await user.download("YAML") });
    expectSameRows(csvRows(await user.download("CSV")), (await result(["doppler", "saved.yaml"], cwd)).rows);

    await user.drop({ "angles.csv": "t_s,yaw_deg,pitch_deg,roll_deg\n-1000,1.5,0,0\n1000,1.5,0,0\n" });
    expect((await user.row()).yaw_deg).toBeCloseTo(1.5, 12);

    await user.drop({ "fleet.tle": `${tle("91234")}\n${tle("91235")}` });
    expect(await user.text("#notice")).toMatch(/gives no radar or aim, so these are assumed/);
    expect(await user.page.locator("#chooser li").count()).toBe(2);
    await user.field("chooser-search").fill("235");
    expect(await user.page.locator("#chooser li").allInnerTexts()).toEqual([expect.stringContaining("91235")]);
    await user.page.locator("#chooser li button").click();
    await user.idle();
    expect(await user.field("orbit.satellite").inputValue()).toBe("91235");
    expect(await user.row()).toMatchObject({ incidence_deg: 35, time_utc: expect.stringMatching(/^2024-03-01T12/) });
  });

  it("compares two files at the same moments, whenever each starts", async () => {
    const orbit = async (start) => {
      const set = ["epoch=2026-03-01T00:00:00Z", `time={ start_s: ${start}, stop_s: 900, step_s: 10 }`];
      const cwd = scratch();
      await sardop(["orbit", "leo-sar", ...set.flatMap((each) => ["--set", each]), "--out", "o.oem"], cwd);
      return readFileSync(join(cwd, "o.oem"));
    };
    const user = await visit(await explorer());
    await user.drop({ "early.oem": await orbit(0) });
    await user.press("Pin");
    await user.drop({ "late.oem": await orbit(300) });
    // At the same moment they agree to the digits shown. Five minutes apart they would differ by 19°.
    expect(await user.text("#differences")).toMatch(/orbit.file is late.oem, pinned early.oem/);
    expect(await user.page.locator(".globe .track.pinned").getAttribute("d")).toMatch(/^M/);
    expect(await user.page.locator('[data-column="lat_deg"] + .pinned').count()).toBe(0);
  });

  it("opens the source that the command line is given, and tells no link where it lies", async () => {
    const cwd = scratch({ "pass.yaml": SCENARIO });
    mkdirSync(join(cwd, "data"));
    writeFileSync(join(cwd, "data/vectors.csv"), VECTORS);
    const user = await visit(await explorer(["pass.yaml"], { cwd }));
    expectSameRows(csvRows(await user.download("CSV")), (await result(["doppler", "pass.yaml"], cwd)).rows);
    expect(decodeURIComponent(await user.link())).toContain('"file":"vectors.csv"');
  });

  it("joins orbit files that are dropped with a product, or picked from a folder on the command line", async () => {
    const orbits = { "early.EOF": eof(-300, 60), "late.EOF": eof(70, 400) };
    const cwd = scratch({ "scene.xml": annotation() });
    mkdirSync(join(cwd, "orbits"));
    for (const [name, text] of Object.entries({ ...orbits, "other-day.EOF": eof(9e4, 9e4 + 300) }))
      writeFileSync(join(cwd, "orbits", name), text);
    const source = ["scene.xml", "--orbit-file", "orbits"];
    const { rows } = await result(["doppler", ...source], cwd);

    const user = await visit(await explorer());
    await user.drop({ "scene.xml": annotation(), ...orbits });
    expect(await user.field("orbit.file").inputValue()).toBe("early.EOF, late.EOF");
    const served = await visit(await explorer(source, { cwd }));
    for (const each of [user, served]) {
      const found = csvRows(await each.download("CSV"));
      expect(found.map((row) => row.f_1r_hz_s)).toEqual(rows.map((row) => expect.closeTo(row.f_1r_hz_s, 7)));
    }
  });

  it("gives a product the orbit that is dropped after it, unless that is of another time", async () => {
    const files = { "scene.xml": annotation(), "precise.EOF": eof(-300, 400, { north: 5 }) };
    const user = await visit(await explorer());
    for (const [name, text] of Object.entries(files)) await user.drop({ [name]: text });
    expect(await user.text("#notice")).toMatch(/precise.EOF now gives the orbit/);
    const { rows } = await result(["doppler", "scene.xml", "--orbit-file", "precise.EOF"], scratch(files));
    expectSameRows([await user.row()], rows.slice(0, 1));
    await user.drop({ "other-day.EOF": eof(9e4, 9e4 + 300) });
    expect(await user.text("#notice")).toMatch(/does not fit the product, so it is opened alone/);
    expect(await user.text("#source-name")).toMatch(/^other-day.EOF/);
  });

  it("opens a product's folder", async () => {
    const cwd = scratch();
    mkdirSync(join(cwd, "S1.SAFE/annotation"), { recursive: true });
    writeFileSync(join(cwd, "S1.SAFE/annotation/s1a-iw1.xml"), annotation());
    const user = await visit(await explorer(["S1.SAFE"], { cwd }));
    await user.press("Check");
    expect(await user.text(".notes")).toMatch(/agrees with the product's/);
  });

  it.skipIf(!hasData).each(["other-sar/tdx1-sm-20210805.xml", "s1-annotation/s1a-iw2-slc-20220828-asc.xml"])(
    "agrees with the agency on %s",
    async (file) => {
      const user = await visit(await explorer());
      await user.page.setInputFiles("input[type=file]", dataPath(file));
      await user.page.waitForSelector("text=agrees with the product's");
    },
  );

  it("shows a hostile name in a file or a link as text", async () => {
    const hostile = `X<img src=x onerror=alert(1)>"'`;
    const user = await visit(await explorer());
    await user.drop({
      [`${hostile}.tle`]: `${hostile}\n${tle()
        .split("\n")
        .filter((line) => /^[12] /.test(line))
        .join("\n")}`,
    });
    expect(await user.text("#source-name")).toBe(`${hostile}.tle · ${hostile}`);
    const scenario = JSON.stringify({
      orbit: { model: hostile, [hostile]: 1 },
      aim: { targets: [hostile, null] },
      time: 7,
    });
    const parts = new URLSearchParams({ v: "1", name: hostile, view: hostile, scenario, pinned: scenario });
    const other = await visit(`${user.page.url().split("#")[0]}#${parts}`);
    expect(await other.text("#fault")).toContain("<img src=x onerror=alert(1)>");
    for (const { page } of [user, other]) expect(await page.locator("img").count()).toBe(1);
  });

  it.each([
    ["#v=1&scenario=%7B%22orbit", /cut off or damaged/],
    ["#v=2&scenario=%7B%7D", /version 2.*later/],
  ])("says what is wrong with the link %s", async (fragment, message) => {
    const user = await visit((await explorer()) + fragment);
    expect(await user.text("#notice")).toMatch(message);
    expect(await user.text("#source-name")).toBe("geo-sar");
  });
});
