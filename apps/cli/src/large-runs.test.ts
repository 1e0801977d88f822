import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { ENTRY, result, sardop, scratch } from "../../../tooling/testing/cli.js";
import { readNpy } from "../../../tooling/testing/npy.js";

const words = (line) => line.split(/\s+/);
const swath = (count) =>
  `--set aim.elevation_deg.from=1 --set aim.elevation_deg.to=9 --set aim.elevation_deg.count=${count}`;

describe(".npy", () => {
  const run = words(`doppler geo-sar ${swath(20)} --set time.count=1000 --set epoch=2026-03-01T00:00:00Z`);

  it("holds the JSON's numbers, with the status as a code and NaN for none", async () => {
    const folder = scratch();
    const { stderr } = await sardop([...run, "--out", "rows.npy"], folder);
    const codes = ["ok", "misses-earth"];
    const expected = (await result(run)).rows.map((row) =>
      Object.entries({ ...row, status: codes.indexOf(row.status) })
        .filter(([name]) => name !== "time_utc")
        .map(([name, value]) => [name, value ?? NaN]),
    );
    const shown = (rows) => rows.map((row) => row.join(";"));
    expect(shown(readNpy(readFileSync(join(folder, "rows.npy"))).map(Object.entries))).toEqual(shown(expected));
    expect(stderr).toMatch(/1000 of 20000 rows have no result[^]*t_s counts from 2026-03-01/);
  });

  it("refuses the date by name, and writes nothing", async () => {
    const folder = scratch();
    const { status, stderr } = await sardop([...run, "--columns", "time_utc", "--out", "rows.npy"], folder);
    expect([status, readdirSync(folder)]).toEqual([2, []]);
    expect(stderr).toMatch(/Use t_s/);
  });

  it("holds a search's rows, and a study's text", async () => {
    const folder = scratch();
    for (const args of [
      [
        ...words("doppler geo-sar --columns t_s,f_1r_hz_s --set time.zero_doppler=true --set"),
        "aim.targets=[{lat_deg: 20, lon_deg: 115}]",
      ],
      words("pointing geo-sar --columns axis,parameter"),
    ]) {
      await sardop([...args, "--out", "rows.npy"], folder);
      const { rows } = await result(args);
      expect(rows.length).toBeGreaterThan(1);
      expect(readNpy(readFileSync(join(folder, "rows.npy")))).toEqual(rows);
    }
  });
});

it.each(["kozai", "numerical"])("gives a column the same numbers alone as among all, with %s", async (model) => {
  const run = words(`doppler geo-sar --orbit ${model} ${swath(20)} --set time.count=7 --order 6`);
  const { rows } = await result(run);
  for (const name of ["f_1r_hz_s", "lon_deg"]) {
    expect((await result([...run, "--columns", name])).rows).toEqual(rows.map((row) => ({ [name]: row[name] })));
  }
});

describe("threads", () => {
  /** With a file named "wait" at hand, the main thread holds back until a worker has computed something. */
  const PLUGIN = `import { existsSync, writeFileSync } from "node:fs";
    import { isMainThread } from "node:worker_threads";
    let met = !existsSync("wait");
    export default {
      kind: "attitude", name: "swaying", description: "Sways.",
      options: { properties: { fails_s: { type: "number" }, dies: { type: "boolean" } } },
      create: ({ fails_s = Infinity, dies }) => ({
        attitude({ t }) {
          if (!met && !isMainThread) writeFileSync("worked", "");
          if (dies && !isMainThread) process.exit(1);
          for (let k = 0; k < 2000 && !met && !existsSync("worked"); k++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
          met = true;
          return { yaw: t > fails_s ? NaN : Math.sin(t) / 100, pitch: 0, roll: 0 };
        },
      }),
    };`;
  const GRID = `doppler geo-sar ${swath(100)} --set time.count=1500 --columns t_s,status,f_3r_hz_s3`;

  /** From a copy of the bundle, far from the checkout's packages. */
  function expectSameWithThreads(line, input) {
    const folder = scratch({ "swaying.mjs": PLUGIN, wait: "", "package.json": '{ "type": "module" }' });
    cpSync(dirname(ENTRY), join(folder, "dist"), { recursive: true });
    const run = (threads) => {
      const args = words(`dist/sardop.js ${line} --plugin swaying.mjs --attitude swaying --threads ${threads}`);
      const piped = input ? ["sh", ["-c", 'cat | "$@"', "sh", process.execPath, ...args]] : [process.execPath, args];
      const { status, stdout, stderr } = spawnSync(...piped, {
        cwd: folder,
        input,
        maxBuffer: 2 ** 28,
        timeout: 60_000,
      });
      return { status, stdout, stderr: String(stderr) };
    };
    const shared = run(3);
    rmSync(join(folder, "wait"));
    const alone = run(1);
    expect(existsSync(join(folder, "worked"))).toBe(true);
    expect([shared.status, shared.stderr]).toEqual([alone.status, alone.stderr]);
    expect(shared.stdout.equals(alone.stdout)).toBe(true);
    expect(alone.stdout.length).toBeGreaterThan(1000);
    return alone;
  }

  it.each([
    `${GRID} --format npy`,
    `${GRID} --format csv --orbit numerical`,
    `${GRID} --format json --orbit two-body`,
    `${GRID} --format npy --set attitude.dies=true`,
    "pointing geo-sar --sigma-deg 0.01 --trials 500",
  ])("give one thread's bytes for %s", (line) => {
    expect(expectSameWithThreads(line).status).toBe(0);
  });

  it("fail as one thread does, after the same rows", () => {
    const { status, stderr } = expectSameWithThreads(`${GRID} --format csv --set attitude.fails_s=30000`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no finite yaw, pitch and roll at t = 300/)]);
  });

  it("share a scenario that came through a pipe", async () => {
    const { stdout } = await sardop(["init"]);
    expect(expectSameWithThreads(`${GRID.replace("geo-sar", "/dev/stdin")} --format npy`, stdout).status).toBe(0);
  });

  const LONG_RUN = words(
    `doppler geo-sar ${swath(100)} --set time.count=100000 --threads 2 --columns lat_deg --format npy`,
  );

  it("end with a closed pipe", async () => {
    const child = spawn(process.execPath, [ENTRY, ...LONG_RUN]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it("end with Ctrl-C, and leave no file", async () => {
    const folder = scratch();
    const child = spawn(process.execPath, [ENTRY, ...LONG_RUN, "--out", "rows.npy"], { cwd: folder });
    await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(1), 60_000);
    child.kill("SIGINT");
    expect([await once(child, "exit"), readdirSync(folder)]).toEqual([[null, "SIGINT"], []]);
  });

  it.each(["0", "1.5", "many", "9999"])("cannot number %s", async (count) => {
    const { status, stderr } = await sardop(["doppler", "geo-sar", "--threads", count]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/Give 1 to 256, or auto/)]);
  });
});

it("finds the same times in a long search's parts, on any number of threads, as in one piece", async () => {
  const search = (start, stop) => [
    ...words(
      `doppler leo-sar --orbit two-body --columns lat_deg,t_s --set orbit.inclination_deg=50 --set time.zero_doppler=true --set time.start_s=${start} --set time.stop_s=${stop}`,
    ),
    ...["--set", "aim.targets=[{lat_deg: 48, lon_deg: 11}, {lat_deg: 89, lon_deg: 0}, {lat_deg: -5, lon_deg: 70}]"],
  ];
  const [one, two] = await Promise.all(
    [1, 2].map((threads) => sardop([...search(0, 9e5), "--threads", threads, "--format", "json"])),
  );
  expect(two).toEqual(one);
  expect(one.stderr).toMatch(/^1 of 3 targets never/);
  const pieces = await Promise.all([0, 3e5, 6e5].map((start) => result(search(start, start + 3e5))));
  const expected = pieces.flatMap(({ rows }) => rows).sort((a, b) => b.lat_deg - a.lat_deg);
  expect(JSON.parse(one.stdout).rows).toEqual(expected.map((row) => ({ ...row, t_s: expect.closeTo(row.t_s, 7) })));
});
