import { numberFault } from "../../parsing/decimal.js";

/** A line's words, without any comment. */
export function wordsOf(text: string): string[] {
  return text.replace(/[#%!].*/, "").match(/\S+/g) ?? [];
}

/** Fortran writes an exponent with D, or with no letter if it has three digits. */
export function fortranNumber(word: string): number | undefined {
  const usual = word.replaceAll("−", "-").replace(/d|(?<=\d)(?=[-+]\d{3}$)/i, "e");
  return numberFault(usual) ? undefined : Number(usual);
}
