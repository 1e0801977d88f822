import type { GravityVariation, ReaderFile, Reading } from "@sardop/core";
import { harmonicIndex, HIGHEST_DEGREE } from "@sardop/core/internal";
import { type Header, headerOf } from "./header.js";
import { type Term, termsIn } from "./terms.js";

/** The Earth's C20, fully normalised. No other coefficient has a hundredth of its size. */
const EARTHS_C20 = -4.8417e-4;
const LARGEST = 0.01;

export function fieldIn(file: ReaderFile): Reading {
  const header = headerOf(file);
  const degree = Math.min(header.degree, HIGHEST_DEGREE);
  const [cosines, sines, lines] = [0, 1, 2].map(() => new Float64Array(harmonicIndex(degree + 1, 0)));
  const changing: Term[] = [];
  const notes = new Set<string>();
  for (const written of termsIn(file, header)) {
    if (written.degree === 1 && Math.hypot(written.cosine, written.sine) > 0)
      notes.add("Its terms of degree 1, which shift the Earth's centre, are left out.");
    if (written.degree < 2) continue;
    const term = normalised(written, header, file);
    const { form, until, line } = term;
    const index = harmonicIndex(term.degree, term.order);
    if (form === undefined || form === "constant") {
      if (lines[index] > 0 && until === undefined)
        file.refuse(`This term was given on line ${lines[index]} already.`, { line, fix: "Remove one of them." });
      lines[index] = line;
      if (index === harmonicIndex(2, 0)) requireNorm(term, header, file, notes);
    }
    if (form) changing.push(term);
    else [cosines[index], sines[index]] = [term.cosine, term.sine];
  }
  const order = orderOf(lines, degree, file, notes);
  if (header.meanTide)
    notes.add(
      "Its tide system is mean-tide, so its C20 holds the mean pull of the Sun and Moon. The forces sun and moon would count that again.",
    );
  const variations = changing.length > 0 ? { variations: dated(changing, file) } : {};
  const { gm, radius } = header;
  return { gravityField: { gm, radius, degree, order, cosines, sines, ...variations }, notes: [...notes] };
}

function normalised(term: Term, header: Header, file: ReaderFile): Term {
  const { degree, order, line } = term;
  let { cosine, sine } = term;
  if (header.normalised === false) {
    // √((n + m)! / (n − m)!) overflows, so it is applied factor by factor.
    const first = 1 / Math.sqrt((order === 0 ? 1 : 2) * (2 * degree + 1));
    [cosine, sine] = [cosine * first, sine * first];
    for (let k = degree - order + 1; k <= degree + order; k++) {
      cosine *= Math.sqrt(k);
      sine *= Math.sqrt(k);
    }
  }
  const size = Math.max(Math.abs(cosine), Math.abs(sine));
  if (size <= LARGEST) return { ...term, cosine, sine };
  return file.refuse(`This term's normalised size is ${size.toPrecision(3)}, far beyond any of the Earth's.`, {
    line,
    fix: "Is the line cut off, or is the header's norm wrong?",
  });
}

/** The two norms differ by √5 in C20, which shows a header that names the wrong one. */
function requireNorm({ cosine, line }: Term, { normalised }: Header, file: ReaderFile, notes: Set<string>): void {
  const ratio = cosine / EARTHS_C20;
  if (Math.abs(ratio / Math.sqrt(5) ** (normalised === false ? -1 : 1) - 1) < 1e-3) {
    const actual = normalised === false ? "fully_normalized" : "unnormalized";
    file.refuse(`C20 is the Earth's only if the file is ${actual}, and its header does not say so.`, {
      line,
      fix: `Write "norm ${actual}" there.`,
    });
  }
  if (Math.abs(ratio - 1) > 0.1) notes.add(`Its flattening, C20, is ${ratio.toPrecision(3)} times the Earth's.`);
}

/**
 * The highest order that is whole. Whether lines go by degree or by order, a file that has its last term is not cut off,
 * and may leave out zeros. One that stops after an order serves up to that order.
 */
function orderOf(lines: Float64Array, degree: number, file: ReaderFile, notes: Set<string>): number {
  const missing: [degree: number, order: number][] = [];
  let highest = -1;
  for (let m = 0; m <= degree; m++) {
    for (let n = Math.max(2, m); n <= degree; n++) {
      if (lines[harmonicIndex(n, m)] > 0) highest = m;
      else missing.push([n, m]);
    }
  }
  if (missing.length === 0) return degree;
  const [n, m] = missing[0];
  if (highest === degree) {
    notes.add(`It lacks ${missing.length} terms, the first of degree ${n} and order ${m}. They are taken as zero.`);
    return degree;
  }
  // A file that lacks only its very last term has lost its last line.
  if (highest >= 0 && m > highest && missing.length > 1) {
    notes.add(`It stops after order ${highest}, and not at ${degree}. If it is cut off, copy it again.`);
    return highest;
  }
  return file.refuse(
    `The file is cut off: it should reach degree ${degree}, and has no term of degree ${n} and order ${m}.`,
    {
      fix: "Copy it again. If it was shortened on purpose, set max_degree to its last whole degree.",
    },
  );
}

/** In version 1.0, the time of a trend or a periodic term counts from the date of its gfct line. */
function dated(terms: readonly Term[], file: ReaderFile): GravityVariation[] {
  const constants = terms.filter(({ form }) => form === "constant");
  const dates = new Map(constants.map(({ degree, order, since }) => [harmonicIndex(degree, order), since]));
  return terms.map(({ line, form = "constant", since, ...term }) => ({
    ...term,
    form,
    since:
      since ??
      dates.get(harmonicIndex(term.degree, term.order)) ??
      file.refuse("This term changes with time, and no gfct line gives its date.", { line, fix: "Add one." }),
  }));
}
