// The explorer in Chromium, on loopback. Times are the page's own, up to the frame that shows the change.
import { CHROMIUM, launchBrowser, startExplorer } from "./chromium.js";
import { publishTable } from "./figures.js";

const LOADS = 5;
const MOVES = 40;

const painted = (changed: string): string => `new Promise((resolve, reject) => {
  setTimeout(reject, 20_000, new Error("Nothing was drawn."));
  const observer = new MutationObserver(() => {
    if (!(${changed})) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  });
  observer.observe(document, { childList: true, subtree: true, attributes: true });
})`;
const CURVES = `[...document.querySelectorAll(".chart .mark-line path")].map((path) => path.getAttribute("d")).join("")`;

const move = (id: string, value: number): string => `(async () => {
  const [slider, before] = [document.getElementById("${id}-slider"), ${CURVES}];
  const drawn = ${painted(`${CURVES} !== before`)};
  const start = performance.now();
  slider.value = ${value};
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  return (await drawn) - start;
})()`;

const rows: (string | number)[][] = [];

function report(work: string, times: number[]): void {
  rows.push([work, times.sort((a, b) => a - b)[times.length >> 1], times[times.length - 1]]);
}

if (CHROMIUM) {
  const [{ address, stop }, browser] = await Promise.all([startExplorer(), launchBrowser()]);
  const load = async (): Promise<[Awaited<ReturnType<typeof browser.newPage>>, number]> => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(`window.drawn = ${painted(CURVES)}`);
    await page.goto(address);
    return [page, await page.evaluate<number>("window.drawn")];
  };
  try {
    const loads: number[] = [];
    for (let run = 0; run < LOADS; run++) {
      const [page, time] = await load();
      loads.push(time);
      await page.close();
    }
    report("First charts, with an empty cache", loads);
    const [page] = await load();
    for (const [id, first, step] of [
      ["orbit.inclination_deg", 59, -1],
      ["aim.elevation_deg", 4.7, -0.05],
    ] as const) {
      const moves: number[] = [];
      for (let run = 0; run < MOVES; run++) moves.push(await page.evaluate<number>(move(id, first + run * step)));
      report(`The slider of \`${id}\`, redrawn`, moves);
    }
    publishTable("explorer", ["Work", "Median ms", "Worst ms"], rows);
  } finally {
    await browser.close();
    stop();
  }
} else {
  console.log("\nThere is no Chromium, so the explorer is skipped.");
}
