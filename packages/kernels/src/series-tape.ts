// Records a formula over series as a tape, which assembly/series replays for two arguments at a time, with no allocation.
import type { Kernels } from "./exports.js";
import { sharedKernels } from "./load.js";
import type { SeriesAlgebra, Terms } from "./series-algebra.js";

/** From a series of one term, the argument, to some series. It must do the same arithmetic whatever the argument. */
export type SeriesFormula = <S extends Terms>(algebra: SeriesAlgebra<S>, argument: S) => readonly S[];

/** For each of two arguments, the terms of all the formula's series in turn. */
export type Replay = (first: number, second: number) => readonly [Float64Array, Float64Array];

/** In the kernel's numbering. */
const OPERATIONS = [
  "stop",
  "combine",
  "multiply",
  "divide",
  "offset",
  "resize",
  "sqrt",
  "sinCos",
  "reciprocal",
  "derivative",
  "integral",
] as const;

interface Register extends Terms {
  address: number;
  /** The last step that needs it. */
  lastUse: number;
}

interface Step {
  /** A stop hands over to `value`. */
  readonly operation: (typeof OPERATIONS)[number];
  readonly out: Register;
  readonly operands: readonly Register[];
  readonly numbers?: readonly number[];
  readonly value?: (...firsts: number[]) => number;
}

/** The tape that the kernel holds. */
let mounted: Int32Array | undefined;

/** Undefined where WebAssembly cannot run, or the formula is too large for the kernel. */
export function recordSeries(formula: SeriesFormula): Replay | undefined {
  const kernels = sharedKernels();
  if (!kernels) return undefined;
  const steps: Step[] = [];
  const argument: Register = { length: 1, address: 0, lastUse: 0 };
  const results = formula(recorder(steps), argument);
  for (const result of results) result.lastUse = Infinity;
  if (!placeRegisters(steps, argument, kernels)) return undefined;
  const { tape, stops } = assemble(steps);
  if (tape.length > 2 * kernels.MOST_WORDS.value) return undefined;

  const heap = new Float64Array(kernels.memory.buffer);
  const total = results.reduce((sum, { length }) => sum + length, 0);
  const tapeAt = kernels.TAPE.value;
  return (first, second) => {
    if (mounted !== tape) new Int32Array(heap.buffer, tapeAt).set((mounted = tape));
    heap[argument.address / 8] = first;
    heap[argument.address / 8 + 1] = second;
    for (const { from, step } of stops) {
      kernels.runTape(from);
      if (!step?.value) continue;
      const { out, operands, value } = step;
      for (let lane = 0; lane < 2; lane++) {
        // Most have one operand, and spreading a list costs more than they do.
        heap[(out.address >> 3) + lane] =
          operands.length === 1
            ? value(heap[(operands[0].address >> 3) + lane])
            : value(...operands.map(({ address }) => heap[(address >> 3) + lane]));
      }
    }
    const both = new Float64Array(2 * total);
    let at = 0;
    for (const { address, length } of results) {
      for (let from = address >> 3, end = from + 2 * length; from < end; from += 2, at++) {
        both[at] = heap[from];
        both[total + at] = heap[from + 1];
      }
    }
    return [both.subarray(0, total), both.subarray(total)];
  };
}

function recorder(steps: Step[]): SeriesAlgebra<Register> {
  const register = (length: number): Register => ({ length, address: 0, lastUse: steps.length });
  const record = (
    operation: Step["operation"],
    out: Register,
    operands: readonly Register[],
    more?: Pick<Step, "numbers" | "value">,
  ): Register => {
    out.lastUse = steps.length;
    for (const operand of operands) operand.lastUse = steps.length;
    steps.push({ operation, out, operands, numbers: more?.numbers, value: more?.value });
    return out;
  };
  const shortest = (operands: readonly Register[]): Register =>
    register(Math.min(...operands.map(({ length }) => length)));
  return {
    combine: (numbers, terms) => record("combine", shortest(terms), terms, { numbers }),
    offset: (a, value) => record("offset", register(a.length), [a], { numbers: [value] }),
    multiply: (a, b) => record("multiply", shortest([a, b]), [a, b]),
    divide: (a, b) => record("divide", shortest([a, b]), [a, b]),
    sqrt: (a) => record("sqrt", register(a.length), [a]),
    reciprocal: (a) => record("reciprocal", record("stop", register(a.length), [a], { value: (x) => x ** -1 }), [a]),
    sinCos(a) {
      const [sin, cos] = [Math.sin, Math.cos].map((value) => record("stop", register(a.length), [a], { value }));
      return [record("sinCos", sin, [a, cos]), cos];
    },
    derivative: (a) => record("derivative", register(a.length - 1), [a]),
    integral: (a, start) => record("integral", register(a.length + 1), [a, start]),
    resized: (a, length) => record("resize", register(length), [a]),
    scalar: (value, ...of) => record("stop", register(1), of, { value }),
  };
}

/** A register is used again once its series is no longer needed, which keeps the work in the fastest cache. */
function placeRegisters(steps: readonly Step[], argument: Register, kernels: Kernels): boolean {
  const [first, bytes, mostTerms] = [kernels.REGISTERS.value, kernels.REGISTER_BYTES.value, kernels.MOST_TERMS.value];
  const free: number[] = [];
  let count = 1;
  argument.address = first;
  for (let index = 0; index < steps.length; index++) {
    const { out, operands } = steps[index];
    if (out.length > mostTerms) return false;
    out.address ||= free.pop() ?? first + bytes * count++;
    for (const register of [out, ...operands]) {
      if (register.lastUse !== index) continue;
      register.lastUse = -1;
      free.push(register.address);
    }
  }
  return count <= kernels.MOST_REGISTERS.value;
}

/** Each stop has the word from which the kernel runs up to it. */
function assemble(steps: readonly Step[]): { tape: Int32Array; stops: { from: number; step?: Step }[] } {
  const words = steps.reduce(
    (sum, { operation, operands }) => sum + 3 + (operation === "combine" ? 2 * operands.length : 0),
    1,
  );
  const floats = new Float64Array(words);
  const tape = new Int32Array(floats.buffer);
  const stops: { from: number; step?: Step }[] = [];
  let word = 0;
  let from = 0;
  for (const step of steps) {
    const { operation, out, operands, numbers = [] } = step;
    tape[2 * word] = OPERATIONS.indexOf(operation);
    tape[2 * word + 1] = out.length;
    tape[2 * word + 2] = out.address;
    tape[2 * word + 3] = operands.at(0)?.address ?? 0;
    if (operation === "offset") floats[word + 2] = numbers[0];
    else if (operation === "resize") tape[2 * word + 4] = operands[0].length;
    else tape[2 * word + 4] = operation === "combine" ? operands.length : (operands.at(1)?.address ?? 0);
    word += 3;
    for (let term = 0; operation === "combine" && term < operands.length; term++, word += 2) {
      floats[word] = numbers[term];
      tape[2 * word + 2] = operands[term].address;
    }
    if (operation !== "stop") continue;
    stops.push({ from, step });
    from = word;
  }
  return { tape, stops: [...stops, { from }] };
}
