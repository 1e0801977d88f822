// Where a newcomer would be stuck, in Chromium: long files, beams that miss, and where to start.
import { GALLERY } from "@sardop/scenario";
import { describe, expect, it } from "vitest";
import { csvRows, expectSameRows, explorer, hasBrowser, visit } from "../../../tooling/testing/browser.js";
import { result, scratch } from "../../../tooling/testing/cli.js";
import { eof } from "../../../tooling/testing/orbit-files.js";

describe.skipIf(!hasBrowser)("the explorer", () => {
  it("opens a file of days on a span that can be drawn, which zooms, moves and goes into the link", async () => {
    const cwd = scratch({ "days.EOF": eof(0, 3 * 86_400, { step: 120 }) });
    const source = ["days.EOF", "--set", "radar.wavelength_m=0.05", "--set", "aim.incidence_deg=35"];
    const user = await visit(await explorer(source, { cwd }));
    // A circle of 7071 km takes 98.6 minutes.
    expect(await user.text("#span-length")).toBe("3.29 h of 3 days");
    await user.press("Show a shorter time");
    expect(await user.text("#span-length")).toBe("98.6 min of 3 days");
    await user.field("span").fill("1000");
    await user.idle();
    await user.field("cursor").fill("360");
    const row = await user.row();
    expect(row.t_s).toBe(3 * 86_400);
    expectSameRows([row], (await result(["doppler", ...source, "--set", `time.at_s=${row.t_s}`], cwd)).rows);

    const friend = await visit(await user.link());
    expect([await friend.text("#span-length"), await friend.row()]).toEqual(["98.6 min of 3 days", row]);
    expect(
      csvRows(await friend.download("CSV"))
        .map(({ t_s }) => t_s)
        .slice(0, 2),
    ).toEqual([0, 720]);
    expect(await friend.page.locator("#aliasing").count()).toBe(0);
    await friend.press("Show all");
    expect(await friend.text("#aliasing")).toMatch(/361 instants are too few to draw 44 revolutions/);

    // A link with a cursor and no span names one of the scenario's own instants.
    const plain = await visit((await user.link()).replace(/&span=[^&]*/, "").replace(/&t=[^&]*/, "&t=144000"));
    expect((await plain.row()).t_s).toBe(144_000);
  });

  it("says why a beam misses, and offers the nearest aim that lands", async () => {
    const user = await visit(await explorer());
    await user.type("aim.elevation_deg", "12");
    expect(await user.text("#miss")).toMatch(/elevation 12°.*past the edge of the Earth/);
    await user.page.locator("#miss button").click();
    await user.idle();
    // From geosynchronous height the limb is 8.7° from the Earth's centre.
    expect(Number(await user.field("aim.elevation_deg").inputValue())).toBeCloseTo(8.7, 1);
    expect(await user.page.locator("#miss").count()).toBe(0);
    expect(csvRows(await user.download("CSV")).every(({ status }) => status === "ok")).toBe(true);
  });

  it("opens each example of the gallery, drawn and without a fault", async () => {
    const user = await visit(await explorer());
    for (const { title, view, pinned } of GALLERY) {
      await user.press("Gallery");
      await user.press(title);
      await expect.poll(() => user.text("#source-name"), { timeout: 60_000 }).toBe(title);
      await user.idle();
      await user.page.waitForSelector(".chart svg");
      expect((await user.text('nav [aria-current="true"]')).toLowerCase()).toBe(view);
      expect(await user.page.locator(".bad, .warning").allInnerTexts(), title).toEqual([]);
      expect(await user.page.locator("#differences li").count(), title).toBeGreaterThanOrEqual(pinned ? 1 : 0);
    }
  });

  it.each([1440, 390])("starts the form with wavelength and aim, and clips no text, %i pixels wide", async (width) => {
    const user = await visit(await explorer(["geo-leo"]), { viewport: { width, height: 850 } });
    if (width < 700) await user.press("Edit the scenario");
    for (const key of ["radar.wavelength_m", "aim.elevation_deg"]) {
      const box = await user.field(key).boundingBox();
      expect(box.y + box.height, key).toBeLessThan(850);
    }
    await user.pick("orbit-form", "semi_major_axis_km");
    await user.press("Pointing");
    const clipped = await user.page.$$eval("details", (groups) => {
      for (const group of groups) group.open = true;
      const pen = document.createElement("canvas").getContext("2d");
      return [...document.querySelectorAll("input[type=text], select, button, label, dt, dd")].flatMap((each) => {
        const style = getComputedStyle(each);
        pen.font = style.font;
        const text = each.selectedOptions?.[0]?.text ?? (each.value || each.placeholder) ?? "";
        const room = each.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
        const over = each.scrollWidth > each.clientWidth + 1 || (text && pen.measureText(text).width > room + 1);
        return each.clientWidth > 0 && over ? [each.id || each.textContent] : [];
      });
    });
    expect(clipped).toEqual([]);
  });
});
