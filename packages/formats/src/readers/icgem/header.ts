import { EARTH_EQUATORIAL_RADIUS, EARTH_GM, type ReaderFile } from "@sardop/core";
import { linesOf } from "../../parsing/lines.js";
import { fortranNumber, wordsOf } from "./words.js";

export interface Header {
  readonly gm: number;
  readonly radius: number;
  readonly degree: number;
  /** Undefined where the file does not say. The format's default is fully normalised. */
  readonly normalised: boolean | undefined;
  readonly meanTide: boolean;
  /** The line of `end_of_head`. */
  readonly end: number;
}

type Keys = Map<string, { readonly word: string; readonly line: number }>;

/** The share by which a field's GM and radius may differ from the Earth's. Venus's GM is 18 % less. */
const LATITUDE = 0.1;

export function headerOf(file: ReaderFile): Header {
  const { keys, end } = keysOf(file);
  const refuse = (name: string, problem: string, fix: string): never =>
    file.refuse(`${name} is ${keys.get(name)?.word}, ${problem}.`, { line: keys.get(name)?.line, fix });
  const number = (name: string): number => {
    const { word } = keys.get(name) ?? file.refuse(`The header has no ${name}.`, { line: end, fix: "Add it." });
    return fortranNumber(word) ?? refuse(name, "which is not a number", "Write it like 0.63781363E+07.");
  };
  const earths = (name: string, usual: number, unit: string): number =>
    Math.abs(number(name) / usual - 1) < LATITUDE
      ? number(name)
      : refuse(name, `and the Earth's is ${usual.toExponential(3)}`, `Give a field of the Earth, in ${unit}.`);
  const choice = (name: string): string | undefined => keys.get(name)?.word.toLowerCase().replace(/[-_]/g, "");

  if ((choice("product_type") ?? "gravityfield") !== "gravityfield")
    refuse("product_type", "which is no gravity field", "Give a file of the type gravity_field.");
  const norm = choice("norm");
  if (norm !== undefined && !/^(fully|un)?(normali[sz]ed)?$/.test(norm))
    refuse("norm", "which is not known", "Write fully_normalized or unnormalized.");
  const degree = number("max_degree");
  if (!(Number.isInteger(degree) && degree >= 2))
    refuse("max_degree", "and a field starts at 2", "Give a whole number.");
  return {
    gm: earths(
      keys.has("earth_gravity_constant") || !keys.has("gravity_constant")
        ? "earth_gravity_constant"
        : "gravity_constant",
      EARTH_GM,
      "m³/s²",
    ),
    radius: earths("radius", EARTH_EQUATORIAL_RADIUS, "metres"),
    degree,
    normalised: norm === undefined ? undefined : !norm.startsWith("un"),
    meanTide: choice("tide_system")?.startsWith("mean") ?? false,
    end,
  };
}

/** Free text comes first, and its lines may start with a key's name. So the last such line counts. */
function keysOf(file: ReaderFile): { keys: Keys; end: number } {
  const keys: Keys = new Map();
  for (const { text, line } of linesOf(file.text)) {
    const [first = "", word = ""] = wordsOf(text);
    const name = first.toLowerCase();
    if (name.startsWith("end_of_head")) return { keys, end: line };
    if (name.startsWith("begin_of_head")) keys.clear();
    else if (/^gfct?$/.test(name) && /^\d+$/.test(word))
      file.refuse("The coefficients start before the line end_of_head.", { line, fix: "Add it above this one." });
    else if (word) keys.set(name, { word, line });
  }
  return file.refuse("The file is cut off in its header, before end_of_head.", { fix: "Copy it again." });
}
