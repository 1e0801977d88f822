import { statfs } from "node:fs/promises";
import { join } from "node:path";
import { csvEncoding, csvText, dopplerTable, npyEncoding, openMission, parseOverride } from "@sardop/scenario";
import { expect, it, vi } from "vitest";
import { scratch } from "../../../../tooling/testing/cli.js";
import { requireRoom } from "./room.js";

vi.mock("node:fs/promises", async (original) => ({ ...(await original()), statfs: vi.fn() }));

const overrides = [["orbit.model=two-body", "time.count=40000"].map((text) => parseOverride(text, "--set"))];
const table = dopplerTable(await openMission("geo-sar", { overrides }), { columns: ["t_s", "f_1r_hz_s"] });

function onDisk(free, encoding, blocks = 1e9) {
  statfs.mockResolvedValue({ blocks, bavail: free, bsize: 1 });
  return requireRoom(join(scratch(), "rows"), table, encoding);
}

it("refuses an .npy file that is one byte too large, with both sizes", async () => {
  const size = 128 + 40000 * 16;
  await expect(onDisk(size, npyEncoding(table))).resolves.toBeUndefined();
  await expect(onDisk(size - 1, npyEncoding(table))).rejects.toThrow(/would take 640 kB, and its disk has 640 kB free/);
});

it("judges text within a tenth of its size", async () => {
  const size = [...csvText(table)].join("").length;
  await expect(onDisk(1.1 * size, csvEncoding(table))).resolves.toBeUndefined();
  await expect(onDisk(0.9 * size, csvEncoding(table))).rejects.toThrow(/would take/);
});

it("lets a disk that tells no size try", async () => {
  await expect(onDisk(0, npyEncoding(table), 0)).resolves.toBeUndefined();
});
