// Drives the explorer in Chromium as a person does. Every page is watched for errors and for requests to elsewhere.
import { readFileSync } from "node:fs";
import { afterAll, expect, onTestFinished } from "vitest";
import { CHROMIUM, launchBrowser, startExplorer } from "../bench/dist/chromium.js";

export const hasBrowser = Boolean(CHROMIUM);

let browser;
afterAll(async () => (await browser)?.close());

export async function explorer(args = [], options = {}) {
  const { address, stop } = await startExplorer(args, options);
  onTestFinished(stop);
  return address;
}

export async function visit(address, options = {}) {
  const page = await (
    await (browser ??= launchBrowser())
  ).newPage({ viewport: { width: 1440, height: 900 }, ...options });
  const faults = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.context().on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(address).origin) faults.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(60_000);
  await page.goto(address);
  await page.waitForSelector("form.scenario", { state: "attached" });

  const field = (key) => page.locator(`[id="${key}"]`);
  const idle = () => page.waitForSelector("progress", { state: "detached" });
  const user = {
    page,
    field,
    idle,
    text: (selector) => page.locator(selector).innerText(),
    async pick(key, value) {
      await field(key).selectOption(value);
      await idle();
    },
    async type(key, text) {
      await field(key).fill(text);
      await field(key).press("Enter");
      await idle();
    },
    async press(name) {
      await page.getByRole("button", { name, exact: true }).click();
      await idle();
    },
    /** Files by name, as text or bytes. */
    async drop(files) {
      const given = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
      const dataTransfer = await page.evaluateHandle((all) => {
        const transfer = new DataTransfer();
        for (const [name, coded] of all)
          transfer.items.add(new File([Uint8Array.from(atob(coded), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      }, given);
      await dataTransfer.evaluate(
        (transfer) =>
          new Promise((begun) => {
            new MutationObserver(() => document.querySelector("progress") && begun()).observe(document, {
              childList: true,
              subtree: true,
            });
            document.querySelector(".app").dispatchEvent(new DragEvent("drop", { dataTransfer: transfer }));
          }),
      );
      await idle();
    },
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), user.press(name)]);
      return readFileSync(await file.path(), "utf8");
    },
    /** The read-out, as a row. */
    async row() {
      const cells = await page.$$eval("[data-column]", (all) => all.map((dd) => [dd.dataset.column, dd.dataset.value]));
      return Object.fromEntries(cells.map(([name, text]) => [name, Number.isNaN(Number(text)) ? text : Number(text)]));
    },
    /** The address, once it has caught up with the page. */
    async link() {
      await user.press("Link");
      return page.url();
    },
  };
  await idle();
  return user;
}

export function csvRows(text) {
  const [names, ...lines] = text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  const cell = (value) => (value === "" ? null : Number.isNaN(Number(value)) ? value : Number(value));
  return lines.map((cells) => Object.fromEntries(names.map((name, index) => [name, cell(cells[index])])));
}

/** What rounding leaves of a value that should be zero. */
const FLOORS = { f_dc_hz: 1e-9, yaw_deg: 1e-11, pitch_deg: 1e-11, lat_deg: 1e-11, lon_deg: 1e-11 };

/** Browsers and Node round sines differently, so rows agree to 1e-11 of their column's peak, and not to the bit. */
export function expectSameRows(found, expected, all = expected) {
  expect(found).toHaveLength(expected.length);
  expect(Object.keys(found[0]).length).toBeGreaterThan(4);
  for (const name of Object.keys(found[0])) {
    const allowed = Math.max(FLOORS[name] ?? 0, ...all.map((row) => 1e-11 * Math.abs(Number(row[name]) || 0)));
    found.forEach((row, index) => {
      if (typeof row[name] !== "number") expect(row[name], name).toBe(expected[index][name]);
      else expect(Math.abs(row[name] - expected[index][name]), name).toBeLessThanOrEqual(allowed);
    });
  }
}
