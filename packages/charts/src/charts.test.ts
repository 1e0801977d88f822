import { expect, it } from "vitest";
import { curvePanel, dopplerPanels, figure, orbitPanels } from "./index.js";
import { toSvg } from "./svg.js";

const rows = (count, cells) =>
  Array.from({ length: count }, (_, k) => ({ t_s: 1000 * k, elevation_deg: 5, ...cells(k) }));
const ys = (panel) => panel.points.map(({ y }) => y);

it("draws a steered centroid as zero, and a constant's rounding as a constant", () => {
  const [centroid, fmRate] = dopplerPanels(
    rows(3, (k) => ({ f_dc_hz: (k - 1) * 1e-12, f_1r_hz_s: -5000 + k * 1e-12 })),
  );
  expect([ys(centroid), ys(fmRate)]).toEqual([
    [0, 0, 0],
    [-5000, -5000, -5000],
  ]);
});

it("moves a power of ten into the axis title, beside the unit", () => {
  const [panel] = dopplerPanels(rows(20, (k) => ({ f_3r_hz_s3: k ? 5e-9 : -2e-9 })));
  expect([panel.x, panel.y]).toEqual(["Time (h)", "3rd derivative f₃ᵣ (10⁻⁹ Hz/s³)"]);
  expect(ys(panel).slice(0, 2)).toEqual([expect.closeTo(-2), expect.closeTo(5)]);
});

it("leaves a gap where there is no target, and where the ground track wraps", async () => {
  const svg = await toSvg(figure(dopplerPanels(rows(5, (k) => ({ f_dc_hz: k === 2 ? null : k })))));
  expect(/mark-line[^]*? d="([^"]*)"/.exec(svg)[1].match(/M/g)).toHaveLength(2);
  expect(ys(orbitPanels(rows(3, (k) => ({ lon_deg: [170, -175, -160][k], lat_deg: k + 1 })))[0])).toEqual([
    1,
    null,
    2,
    3,
  ]);
});

it("draws a few beams as curves, many as a heat map, and one instant across the swath", () => {
  const grid = (instants, beams) =>
    dopplerPanels(
      rows(instants * beams, (k) => ({
        t_s: Math.floor(k / beams),
        elevation_deg: k % beams,
        f_dc_hz: k === 1 ? null : k,
      })),
    )[0];
  expect(new Set(grid(4, 2).points.map(({ curve }) => curve))).toEqual(new Set(["Elevation 0°", "Elevation 1°"]));
  expect(grid(4, 10).cells).toHaveLength(39);
  expect(grid(4, 10).cells).toContainEqual({ x: 0.5, x2: 1.5, y: 2.5, y2: 3.5, value: 13 });
  expect(grid(1, 10)).toMatchObject({ kind: "lines", x: "Elevation (°)" });
});

it("keeps a hostile name as text", async () => {
  const name = `"'</text><script>alert(1)</script>\u0001`;
  const panel = curvePanel(
    rows(3, (k) => ({ value: k, curve: name })),
    "value",
    { label: name, unit: "" },
  );
  const svg = await toSvg(figure([panel], { title: name, headings: [name] }));
  expect(svg).not.toContain("<script");
  expect(svg).not.toContain("\u0001");
  expect(svg.match(/&lt;script&gt;alert[^<>"]*<\/text>/g)).toHaveLength(4);
});

it.each([
  [3.6e7, "m", "km", 36_000],
  [900, "m", "m", 900],
  [0.002, "m", "mm", 2],
  [4e5, "Hz", "kHz", 400],
  [4e5, "Hz/s", "10³ Hz/s", 400],
])("draws %d %s in %s", (value, unit, shown, tick) => {
  const data = rows(2, (k) => ({ value: k * value, off: value / 2 }));
  const panel = curvePanel(data, "value", { label: "Size", unit }, { bound: "off" });
  expect(panel.y).toBe(`Size (${shown})`);
  expect(panel.points[1]).toMatchObject({ y: expect.closeTo(tick), bound: expect.closeTo(tick / 2) });
});

it("draws a bound as a band on both sides, which the axis makes room for", async () => {
  const svg = await toSvg(figure(dopplerPanels(rows(3, () => ({ f_dc_hz: 10, error_f_dc_hz: 30 })))));
  expect(svg).toContain("mark-area");
  for (const tick of ["−20", "40"]) expect(svg).toContain(`>${tick}</text>`);
  expect(svg).toMatch(/Doppler centroid f<tspan[^>]*>dc<\/tspan>/);
});

it("puts the coasts that are near a ground track under it", () => {
  const coasts = (lon_deg, lat_deg) =>
    Object.values(figure(orbitPanels(rows(2, (k) => ({ lon_deg: lon_deg + k, lat_deg }))).slice(0, 1)).datasets)[1];
  // The middle of the South Pacific has none, and the Cape of Good Hope lies at 18.5° E, 34.4° S.
  expect(coasts(-125, -48)).toEqual([]);
  expect(coasts(18, -30).some(({ x, y }) => Math.hypot(x - 18.5, y + 34.4) < 0.5)).toBe(true);
});
