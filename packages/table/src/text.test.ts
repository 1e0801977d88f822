import fc from "fast-check";
import { expect, it } from "vitest";
import { csvEncoding, jsonEncoding } from "./index.js";

const table = { columns: ["x_m", "note"], blocks: () => [] };
const textOf = (pieces) =>
  Array.from(pieces, (piece) => (typeof piece === "string" ? piece : new TextDecoder().decode(piece))).join("");

function expectReadBack(numbers) {
  const block = [Float64Array.from(numbers), numbers.map((_, k) => [null, 'a,"b"', "é"][k % 3])];
  const [csv, json] = [csvEncoding(table), jsonEncoding(table, { about: "numbers" })].map((encoding) => {
    const tuned = textOf(encoding.bytes(block, true));
    expect(tuned).toBe(textOf(encoding.body(block, true)));
    return encoding.head + tuned + (encoding.tail ?? "");
  });
  // Zero is written without its sign.
  const expected = numbers.map((x) => x + 0);
  expect(csv.trim().split("\n").slice(1).map(parseFloat)).toEqual(expected);
  expect(JSON.parse(json).rows.map((row) => row.x_m)).toEqual(expected);
}

const fromBits = (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0];

it("writes any float64 so that it reads back the same", () => {
  const doubles = fc
    .noBias(fc.bigInt(0n, 2n ** 64n - 1n))
    .map(fromBits)
    .filter(Number.isFinite);
  fc.assert(fc.property(fc.array(doubles, { minLength: 2000, maxLength: 2000 }), expectReadBack), { numRuns: 25 });
});

it("does so at every power of two and of ten, and next to each", () => {
  const powers = [
    ...Array.from({ length: 2098 }, (_, k) => 2 ** (k - 1074)),
    ...Array.from({ length: 632 }, (_, k) => Number(`1e${k - 323}`)),
  ];
  const beside = (x) => [-1n, 0n, 1n].map((step) => fromBits(new BigUint64Array(Float64Array.of(x).buffer)[0] + step));
  expectReadBack([
    ...powers.flatMap(beside),
    -0,
    Number.MAX_VALUE,
    ...Array.from({ length: 3000 }, (_, k) => (k - 1500) / 100),
  ]);
});
