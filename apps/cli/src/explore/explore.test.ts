import { readFileSync } from "node:fs";
import { request } from "node:http";
import { describe, expect, it } from "vitest";
import { explorer } from "../../../../tooling/testing/browser.js";
import { sardop, scratch } from "../../../../tooling/testing/cli.js";
import { tle } from "../../../../tooling/testing/element-sets.js";

/** The path goes as it is written, where fetch would tidy it. */
const get = (address, path, options = {}) =>
  new Promise((resolve, reject) => {
    request(address, { path, ...options }, async (response) => {
      resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() });
    })
      .on("error", reject)
      .end();
  });

describe("sardop explore", () => {
  it("serves the site and its source, and nothing beside them", async () => {
    const cwd = scratch({ "one.tle": tle(), "private.txt": "secret" });
    const address = await explorer(["one.tle"], { cwd });
    expect((await get(address, "/")).text).toContain("sardop explorer");
    const source = (await get(address, "/source.json")).text;
    expect(source).not.toContain(cwd);
    expect((await get(address, `/${JSON.parse(source).files["one.tle"]}`)).text).toBe(tle());
    for (const path of [
      "/private.txt",
      "/source/private.txt",
      "/../sardop.js",
      "/%2e%2e/sardop.js",
      "/..\\sardop.js",
      `/${cwd}/private.txt`,
      "/%",
    ])
      expect(await get(address, path), path).toEqual({ status: 404, text: "" });
    expect((await get(address, "/", { method: "POST" })).status).toBe(405);
    expect(await get(address, "/source.json", { headers: { host: "localhost.example" } })).toEqual({
      status: 403,
      text: "",
    });
  });

  it.skipIf(process.platform !== "linux")("listens on loopback alone, as the kernel tells", async () => {
    const port = Number(new URL(await explorer()).port)
      .toString(16)
      .toUpperCase()
      .padStart(4, "0");
    const listening = [...readFileSync("/proc/net/tcp", "utf8").matchAll(new RegExp(`(\\w+):${port} 0+:0000 0A`, "g"))];
    expect(listening.map(([, address]) => address)).toEqual(["0100007F"]);
  });

  it("refuses a bad source, a port in use, and a plugin that needs Node", async () => {
    const { port } = new URL(await explorer());
    const cwd = scratch({
      "disk.mjs": `import "node:fs"; export default { kind: "earth", name: "flat", description: "", options: { properties: {} }, create() {} };`,
    });
    for (const [args, message] of [
      [["lost.yaml", "--port", "0"], /lost\.yaml.*no such file/],
      [["--port", port], /Port \d+ is in use/],
      [["--port", "70000"], /is no port/],
      [["--plugin", "disk.mjs", "--port", "0"], /imports node:fs, so it cannot run in a browser/],
    ])
      expect(await sardop(["explore", "--no-open", ...args], cwd)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(message),
      });
  });
});
