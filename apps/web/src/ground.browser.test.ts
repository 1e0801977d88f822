// The user's own ground, dropped on the page.
import { describe, expect, it } from "vitest";
import { annotation } from "../../../tooling/testing/annotation.js";
import { csvRows, explorer, hasBrowser, visit } from "../../../tooling/testing/browser.js";
import { geotiffOf, gridIn } from "../../../tooling/testing/ground.js";

const level = (height, keys) =>
  geotiffOf(
    gridIn({ south: -80, west: -180, step: 5, rows: 33, columns: 73 }, () => height),
    { keys },
  );

describe.skipIf(!hasBrowser)("the explorer", () => {
  it("aims at a dropped file's targets, whose names stay text, and puts them on a dropped terrain", async () => {
    const user = await visit(await explorer());
    await user.drop({ "sites.csv": "name,lat,lon\n<b>A</b>,20,100\nB,25,95\n" });
    expect(await user.page.locator(".bad").allInnerTexts()).toEqual([]);
    expect(await user.row()).toMatchObject({ lat_deg: 20, lon_deg: 100, height_m: 0 });
    expect(await user.text("main")).toContain("<b>A</b>");

    await user.drop({ "dem.tif": level(1200, {}) });
    expect(await user.text("main")).toMatch(/does not say what its heights count from/);
    await user.pick("terrain.heights", "ellipsoid");
    expect((await user.row()).height_m).toBeCloseTo(1200, 6);
    expect(csvRows(await user.download("CSV")).slice(0, 2)).toMatchObject([
      { target: "<b>A</b>" },
      { target: "B", shadow: 0 },
    ]);
  });

  it("lands a product's beams on a terrain that is dropped with it", async () => {
    const user = await visit(await explorer());
    await user.drop({ "scene.xml": annotation(), "dem.tif": level(900, { 4096: 4979 }) });
    expect((await user.row()).height_m).toBeCloseTo(900, 5);
  });
});
