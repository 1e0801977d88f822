import { expect } from "vitest";

/** The rows of a .npy file of records, read by NumPy's description of version 1.0. */
export function readNpy(bytes) {
  const file = Buffer.from(bytes);
  expect(file.toString("latin1", 0, 8)).toBe("\x93NUMPY\x01\x00");
  let at = 10 + file.readUInt16LE(8);
  expect(at % 64).toBe(0);
  const [, descr, count] = /^{'descr': \[(.*)\], 'fortran_order': False, 'shape': \((\d+),\), } *\n$/.exec(
    file.toString("latin1", 10, at),
  );
  const fields = [...descr.matchAll(/\('(\w+)', '<(?:f8|U(\d+))'\)/g)];
  const cell = (width) => {
    if (!width) return file.readDoubleLE((at += 8) - 8);
    const points = Array.from({ length: width }, () => file.readUInt32LE((at += 4) - 4));
    return String.fromCodePoint(...points).replace(/\0+$/, "");
  };
  const rows = Array.from({ length: Number(count) }, () =>
    Object.fromEntries(fields.map(([, name, width]) => [name, cell(Number(width))])),
  );
  expect(at).toBe(file.length);
  return rows;
}
