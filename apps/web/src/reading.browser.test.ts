// Reading results off the page, in Chromium: the read-out, the charts, the globe and a pinned configuration.
import { describe, expect, it } from "vitest";
import { explorer, hasBrowser, visit } from "../../../tooling/testing/browser.js";
import { result, scratch } from "../../../tooling/testing/cli.js";
import { eof } from "../../../tooling/testing/orbit-files.js";

async function hover({ page }, panel, share) {
  const area = await page.locator(`.panel${panel}_group > g > .background`).first().boundingBox();
  await page.mouse.move(area.x + area.width * share, area.y + 20);
  return page.locator(".tooltip").innerText();
}

describe.skipIf(!hasBrowser)("the explorer", () => {
  it("rounds the read-out, copies a value whole, and shows a chart's values under the pointer", async () => {
    const user = await visit(await explorer(["--set", "time.count=5"]), {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const { rows } = await result(["doppler", "geo-sar", "--set", "time.count=5"]);
    await user.field("cursor").fill("1");
    expect(await user.text('[data-column="f_dc_hz"]')).toBe("0");
    expect(await user.text('[data-column="f_1r_hz_s"]')).toBe(String(Number(rows[1].f_1r_hz_s.toPrecision(7))));
    await user.page.locator('[data-column="f_1r_hz_s"] button').click();
    await user.page.waitForSelector("text=Copied");
    expect(Number(await user.page.evaluate("navigator.clipboard.readText()"))).toBeCloseTo(rows[1].f_1r_hz_s, 12);

    const [time, value] = (await hover(user, 1, 0.72)).match(/-?\d+\.\d+/g).map(Number);
    expect([time, value]).toEqual([expect.closeTo(rows[3].t_s, 2), expect.closeTo(rows[3].f_1r_hz_s, 5)]);
  });

  it("draws a dated file on a UTC axis, with a band for its error bounds", async () => {
    const cwd = scratch({ "pass.EOF": eof(0, 1200) });
    const source = ["pass.EOF", "--set", "radar.wavelength_m=0.05", "--set", "aim.incidence_deg=35"];
    const user = await visit(await explorer(source, { cwd }));
    await user.page.waitForSelector('.chart >> text="UTC from 2024-12-31"');
    await user.page.waitForSelector('.chart >> text="00:05"');
    expect(await user.page.locator(".panel0_group .mark-area path").first().getAttribute("d")).toMatch(/^M/);
    expect(await hover(user, 1, 0.5)).toMatch(/2025-01-01T00:\d\d:\d\d[^]*±/);
    const [row] = (await result(["doppler", ...source, "--errors"], cwd)).rows;
    const bound = Number((await user.text('[data-column="f_1r_hz_s"] .unit')).replace("±", ""));
    expect(bound / row.error_f_1r_hz_s).toBeCloseTo(1, 0.9);
    await user.page.getByRole("region", { name: "Error bounds" }).locator("svg").waitFor();
  });

  it("shows the swath, the footprint, the receiver and the targets on the globe", async () => {
    const user = await visit(await explorer(["geo-leo", "--set", "radar.antenna={ length_m: 10, height_m: 10 }"]));
    const drawn = (kind) => user.page.locator(`.globe path.${kind}`).first().getAttribute("d");
    for (const kind of ["swath", "footprint", "receiver"]) expect(await drawn(kind), kind).toMatch(/^M/);
    await user.press("Remove the receiver");
    expect(await drawn("receiver")).toBe("");
    await user.pick("aim-form", "targets");
    await user.press("Add to targets");
    await user.type("aim.targets[1].lon_deg", "80");
    expect((await drawn("targets")).match(/M/g)).toHaveLength(2);
    expect(await drawn("swath")).toBe("");
  });

  it("says what differs from the pin, and overlays it in Aperture and Pointing", async () => {
    const user = await visit(await explorer(["--set", "time.count=9"]));
    await user.press("Pin");
    await user.type("radar.wavelength_m", "0.12");
    expect(await user.page.locator("#differences li").allInnerTexts()).toEqual([
      "radar.wavelength_m is 0.12, pinned 0.24",
    ]);
    const pair = (text, name) =>
      [name, `${name}, pinned`].map((each) => Number(new RegExp(`${each}\\s+(\\S+)`).exec(text)[1]));
    // Half the wavelength doubles every shift, and so shortens the aperture of a cubic error by the cube root of 2.
    await user.press("Pointing");
    const [shift, pinnedShift] = pair(await hover(user, 0, 0.25), "Pitch");
    expect(shift / pinnedShift).toBeCloseTo(2, 4);
    await user.press("Aperture");
    await user.page.waitForSelector('.chart >> text="Order 2"');
    const [longest, pinnedLongest] = pair(await hover(user, 0, 0.13), "Order 2");
    expect(pinnedLongest / longest).toBeCloseTo(Math.cbrt(2), 2);
  });
});
