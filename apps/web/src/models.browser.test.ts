// The form, the views and the comparison, in Chromium, against the command line.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { csvRows, expectSameRows, explorer, hasBrowser, visit } from "../../../tooling/testing/browser.js";
import { result, ROOT, scratch } from "../../../tooling/testing/cli.js";
import { namedBlocks } from "../../../tooling/testing/markdown.js";

const flags = (text) => text.split(" ").filter(Boolean);

async function expectAsCommandLine(user, line, cwd = undefined) {
  const { rows } = await result(flags(`doppler ${line}`), cwd);
  expect(await user.page.locator("#fault").allInnerTexts()).toEqual([]);
  expectSameRows([await user.row()], [rows[Number(await user.field("cursor").inputValue())]], rows);
}

describe.skipIf(!hasBrowser)("the explorer", () => {
  it("opens on Geo-SAR, drawn, and follows each kind of model as the command line does", async () => {
    const user = await visit(await explorer());
    await user.page.waitForSelector('.chart >> text="3rd derivative f₃ᵣ (10⁻⁹ Hz/s³)"');
    await user.field("cursor").fill("100");
    await expectAsCommandLine(user, "geo-sar");
    await user.pick("attitude.model", "none");
    await expectAsCommandLine(user, "geo-sar --attitude none");
    await user.pick("earth.model", "sphere");
    await user.type("earth.radius_km", "6400");
    let line = "geo-sar --attitude none --earth sphere --set earth.radius_km=6400";
    await expectAsCommandLine(user, line);
    await user.pick("orbit.model", "numerical");
    await expectAsCommandLine(user, (line += " --orbit numerical"));
    await user.pick("orbit.forces-add", "moon");
    expect(await user.text('[id="orbit.forces[1]-message"]')).toMatch(/needs a date.*Add an epoch/);
    await user.type("epoch", "2026-03-01T00:00:00Z");
    await user.type("order", "6");
    await expectAsCommandLine(
      user,
      `${line} --set orbit.forces[1].model=moon --set epoch=2026-03-01T00:00:00Z --order 6`,
    );
    await user.page.waitForSelector(".chart >> text=f₅ᵣ");
    await user.press("leo-sar");
    await expectAsCommandLine(user, "leo-sar");
    await user.page.goBack();
    await expect.poll(() => user.field("earth.model").inputValue(), { timeout: 60_000 }).toBe("sphere");
  });

  it("puts a bad value's message beside its field, and keeps the last good result", async () => {
    const user = await visit(await explorer());
    const good = await user.row();
    for (const [key, text, message] of [
      ["orbit.altitude_km", "35792000", /beyond the Moon.*Try 35792/],
      ["orbit.inclination_deg", "", /is missing\. Add it\. /],
      ["radar.wavelength_m", "0,24", /Decimals take a point/],
      ["order", "13", /at most 12/],
    ]) {
      const before = await user.field(key).inputValue();
      await user.type(key, text);
      expect(await user.text(`[id="${key}-message"]`)).toMatch(message);
      expect(await user.field(key).getAttribute("aria-invalid")).toBe("true");
      expect(await user.row()).toEqual(good);
      await user.type(key, before);
      expect(await user.page.locator(".message, #fault").count()).toBe(0);
    }
    await user.pick("aim.elevation_deg-shape", "list");
    await user.type("aim.elevation_deg", "4,8");
    expect(await user.text("#fault")).toMatch(/Decimals take a point/);
  });

  it("keeps the result when a key is given in another form, and the elements when a model is tried and left", async () => {
    const user = await visit(await explorer());
    const before = await user.row();
    await user.pick("orbit.model", "sgp4");
    expect(await user.text('[id="orbit.file-message"]')).toMatch(/is missing/);
    await user.pick("orbit.model", "kozai");
    await user.pick("orbit-form", "semi_major_axis_km");
    await user.pick("radar-form", "frequency_hz");
    for (const form of ["slant_range_m", "incidence_deg", "targets"]) {
      await user.pick("aim-form", form);
      expect(await user.page.locator("#fault").count()).toBe(0);
      expect((await user.row()).f_1r_hz_s / before.f_1r_hz_s).toBeCloseTo(1, 9);
    }
    expect(await user.field("orbit.semi_major_axis_km").inputValue()).toBe("42170.137");
    await user.press("leo-sar");
    expect(await user.field("aim-form").inputValue()).toBe("elevation_deg");
  });

  it("overlays a pinned configuration, with the difference that `compare` gives", async () => {
    const user = await visit(await explorer());
    await user.press("Pin");
    await user.pick("attitude.model", "yaw-steering");
    const { rows } = await result(flags("compare geo-sar --with attitude.model=yaw-steering"));
    const section = user.page.getByRole("region", { name: "Present minus pinned", exact: true });
    const shown = await section
      .locator("td:nth-child(2)")
      .evaluateAll((cells) => cells.map((cell) => Number(cell.title)));
    expect(shown).toHaveLength(4);
    shown.forEach((value, k) => expect(value / rows[k].max_difference).toBeCloseTo(1, 8));
    await user.page.waitForSelector('.chart >> text="Pinned"');

    // A click on one chart moves the cursor on all of them. A quarter of the way along is instant 90 of 360.
    const area = await user.page.locator(".panel0_group > g > .background").first().boundingBox();
    await user.page.mouse.click(area.x + area.width / 4, area.y + 20);
    expect(Math.abs(Number(await user.field("cursor").inputValue()) - 90)).toBeLessThanOrEqual(1);
    const rule = await section.locator(".panel0_group .mark-rule.role-mark line").boundingBox();
    const own = await section.locator(".panel0_group > g > .background").boundingBox();
    expect((rule.x - own.x) / own.width).toBeCloseTo(0.25, 1);
    const [row, difference] = [await user.row(), await user.page.locator(".difference").first().innerText()];
    expect(Number(difference.slice(2)) / row.f_dc_hz).toBeCloseTo(1, 5);
    await user.press("Unpin");
    expect(await section.count()).toBe(0);
  });

  it("gives each study's rows as its command does", async () => {
    const user = await visit(await explorer(["leo-sar", "--set", "time.count=21"]));
    await user.field("cursor").fill("3");
    const at = ["--set", `time.at_s=${(await user.row()).t_s}`];
    for (const [view, title, args] of [
      ["Swath", "Across the swath", ["doppler", ...at, "--set", "aim.incidence_deg={ from: 10, to: 70, count: 101 }"]],
      ["Aperture", "Aperture", flags("aperture --resolution-m 5")],
      ["Pointing", "Pointing budget", ["pointing"]],
      ["Orbit", "Orbit", ["orbit"]],
      ["Polynomials", "Polynomials", ["polynomials"]],
      ["Focus", "Focus", [...flags("focus --resolution-m 5"), ...at]],
    ]) {
      await user.press(view);
      const found = csvRows(await user.download(`Download ${title} as CSV`));
      const { rows } = await result([args[0], "leo-sar", "--set", "time.count=21", ...args.slice(1)]);
      const kept = {
        Aperture: "longest_aperture_s",
        Pointing: "max_shift",
        Focus: "resolution_m",
        Orbit: "x_m",
        Polynomials: "c0",
      }[view];
      if (!kept) expectSameRows(found, rows);
      else expect(found.map((row) => row[kept])).toEqual(rows.map((row) => expect.closeTo(row[kept], 4)));
      expect(await user.download(`Download ${title} as SVG`)).toMatch(/^<svg [^]*<path/);
    }
    await user.type("study.resolution_m", "-1");
    expect(await user.text('[id="study.resolution_m-message"]')).toMatch(/out of range/);
    expect(await user.page.locator(".chart svg").count()).toBe(1);
    await user.press("Steering");
    await user.page.waitForSelector('.chart >> text="Yaw (°)"');
  });

  it("shows how far long work is, and drops it for what is asked next", async () => {
    const user = await visit(await explorer());
    await user.page.getByRole("button", { name: "Focus" }).click();
    await user.field("study.resolution_m").fill("1");
    await user.page.waitForSelector("progress[value]");
    await user.type("study.resolution_m", "40");
    const rows = csvRows(await user.download("Download Focus as CSV"));
    expect(rows.at(-1).resolution_m).toBeCloseTo(40, -1);
  });

  it("makes the form of a stranger's model from its schema", async () => {
    const cwd = scratch(
      {
        "law.mjs": `import { degrees } from "@sardop/core";
        export const law = (yaw) => ({ attitude: () => ({ yaw: degrees(yaw), pitch: 0, roll: 0 }) });`,
        "crab.mjs": `import { law } from "./law.mjs";
        export default { kind: "attitude", name: "crab", description: "<b>Sideways</b>",
          options: { properties: { crab_angle_deg: { type: "number", minimum: -9, maximum: 9, default: 2 } } },
          create: (options) => law(options.crab_angle_deg) };`,
      },
      { packages: true },
    );
    const user = await visit(await explorer(["--plugin", "crab.mjs"], { cwd }));
    await user.pick("attitude.model", "crab");
    expect(await user.text('label[for="attitude.crab_angle_deg"]')).toBe("Crab angle °");
    expect(await user.text("form.scenario")).toContain("<b>Sideways</b>");
    await user.field("attitude.crab_angle_deg-slider").press("End");
    await user.idle();
    await expectAsCommandLine(user, "geo-sar --plugin crab.mjs --attitude crab --set attitude.crab_angle_deg=9", cwd);
  });

  it("opens a stranger's format, served or dropped", async () => {
    const guide = namedBlocks(readFileSync(join(ROOT, "docs/plugins.md"), "utf8"));
    const cwd = scratch({ ...guide, "far.scene": guide["pass.scene"].replace("620000", "700000") });
    const user = await visit(await explorer(["pass.scene", "--plugin", "scene-reader.mjs"], { cwd }));
    await expectAsCommandLine(user, "pass.scene --plugin scene-reader.mjs", cwd);
    await user.drop({ "far.scene": readFileSync(join(cwd, "far.scene"), "utf8") });
    await expectAsCommandLine(user, "far.scene --plugin scene-reader.mjs", cwd);
  });

  it("makes the view of a stranger's study, which may need options and the pinned configuration", async () => {
    const cwd = scratch({
      "gap.ts": `import { defineStudy } from "@sardop/studies";
      export default defineStudy({ name: "swath", description: "a namesake of a view",
        options: { properties: { extra_km: { type: "number", minimum: 0, examples: [7] }, with: { variant: true } }, required: ["extra_km", "with"] },
        columns: [{ name: "rise_km", label: "Rise", description: "" }],
        rows: (mission, options): any => [{ rise_km: mission.scenario.orbit.altitude_km - options.with.scenario.orbit.altitude_km + options.extra_km }] });`,
    });
    const user = await visit(await explorer(["--plugin", "gap.ts"], { cwd }));
    await user.press("Swath 2");
    expect(await user.text('[role="alert"]')).toMatch(/takes two configurations. Pin one/);
    await user.press("Pin");
    await user.type("orbit.altitude_km", "35800");
    expect(await user.text(".study table")).toMatch(/Rise km\s+15$/);
    const friend = await visit(await user.link());
    expect(await friend.text(".study table")).toMatch(/15$/);
    await user.type("study.extra_km", "");
    expect(await user.text('[id="study.extra_km-message"]')).toMatch(/empty. Give a number/);
  });

  it.each([1440, 390])("names every control, and fits a screen %i pixels wide", async (width) => {
    const { page, press } = await visit(await explorer(["--orbit", "numerical"]), { viewport: { width, height: 850 } });
    if (width < 700) await press("Edit the scenario");
    await press("Pointing");
    const unnamed = await page.$$eval("input:not([hidden]), select, button", (controls) =>
      controls
        .filter((each) => !(each.ariaLabel || each.labels.length || (each.tagName === "BUTTON" && each.textContent)))
        .map((each) => each.outerHTML),
    );
    expect(unnamed).toEqual([]);
    const ids = await page.$$eval("[id]", (all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
  });
});
