// The lines after the header: key, degree, order, C, S, any sigmas, and for a term that changes its dates and period.
import type { GravityVariation, ReaderFile } from "@sardop/core";
import { HIGHEST_DEGREE } from "@sardop/core/internal";
import { UNIX_DAY } from "@sardop/frames";
import { linesOf } from "../../parsing/lines.js";
import type { Header } from "./header.js";
import { fortranNumber, wordsOf } from "./words.js";

/** As written. A static term has no `form`, and in version 1.0 only a constant has its date. */
export interface Term extends Omit<GravityVariation, "form" | "since"> {
  readonly form: GravityVariation["form"] | undefined;
  readonly since: number | undefined;
  readonly line: number;
}

const FORMS = new Map<string, Term["form"]>([
  ["gfc", undefined],
  ["gfct", "constant"],
  ["trnd", "trend"],
  ["dot", "trend"],
  ["acos", "cos"],
  ["asin", "sin"],
]);
const DATE = /^(\d{4})(\d\d)(\d\d)(?:\.(\d{0,2})(\d{0,2})0*)?$/;
/** The start of a line, which is all that is looked at beyond the highest degree. */
const DEGREE = /^\s*[a-z]+\s+(\d+)\s/i;

export function* termsIn(file: ReaderFile, header: Header): Generator<Term> {
  for (const { text, line } of linesOf(file.text)) {
    if (line <= header.end || (header.degree > HIGHEST_DEGREE && Number(DEGREE.exec(text)?.[1]) > HIGHEST_DEGREE))
      continue;
    const words = wordsOf(text);
    // A line that is no term is a remark, unless it looks like one.
    if (!FORMS.has(words.at(0)?.toLowerCase() ?? "") && !/^(\S+ )?\d+ \d+ /.test(words.join(" "))) continue;
    yield termOf(words, line, header, (problem, fix) => file.refuse(problem, { line, fix }));
  }
}

function termOf(words: string[], line: number, header: Header, refuse: (problem: string, fix: string) => never): Term {
  const key = words[0].toLowerCase();
  if (!FORMS.has(key)) refuse(`${words[0]} is no known kind of term.`, `Use ${[...FORMS.keys()].join(", ")}.`);
  if (words.length < 5) refuse("This line is cut off: it needs a degree, an order, C and S.", "Copy the file again.");
  const numbers = words
    .slice(1)
    .map((word) => fortranNumber(word) ?? refuse(`${word} is not a number.`, "Write it like -0.484165E-03."));
  const [degree, order, cosine, sine] = numbers;
  if (!(Number.isInteger(degree) && Number.isInteger(order) && order >= 0 && order <= degree))
    refuse(`No term has the degree ${degree} and the order ${order}.`, "Write the degree first, and then the order.");
  if (degree > header.degree)
    refuse(`The degree ${degree} is beyond max_degree, ${header.degree}.`, "Mend the header.");

  const form = FORMS.get(key);
  const rest = form ? words.slice(5) : [];
  const [since, until] = [0, 1].map((index) => {
    const word = rest.filter((each) => DATE.test(each)).at(index);
    return word === undefined ? undefined : (dayOf(word) ?? refuse(`${word} is no date.`, "Write yyyymmdd.hhmm."));
  });
  if (form === "constant" && since === undefined)
    refuse("This gfct line has no date.", "End it with one, as yyyymmdd.");
  if (form !== "cos" && form !== "sin") return { degree, order, cosine, sine, form, since, until, line };
  // Sigmas and dates come in pairs, so the period is the odd one.
  const period = numbers[numbers.length - 1];
  if (rest.length % 2 === 0 || !(period > 0)) refuse(`This ${key} line has no period.`, "End it with one, in years.");
  return { degree, order, cosine, sine, form, since, until, period, line };
}

function dayOf(word: string): number | undefined {
  const [, year, month, day, hours = "", minutes = ""] = DATE.exec(word) ?? [];
  if (Number(month) > 12 || Number(day) > 31) return undefined;
  const clock = [hours, minutes].map((part) => Number(part.padEnd(2, "0")));
  return UNIX_DAY + Date.UTC(Number(year), Number(month) - 1, Number(day), ...clock) / 86_400_000;
}
