// The field's symbols, in characters that need no markup, so that they read the same on a chart, a page and a terminal.
import { headingOf } from "@sardop/table";

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** A text with f_1r written as f₁ᵣ. Unicode has no subscript d or c, so f_dc gets small capitals. */
export function typeset(text: string): string {
  return text
    .replace(/\bf_(\d+)r\b/g, (_, digits: string) => `f${digits.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)])}ᵣ`)
    .replace(/\bf_dc\b/g, "fᴅᴄ");
}

/** f₂ᵣ for the column `f_2r_hz_s2`. */
export function symbolOf(column: string): string {
  return typeset(headingOf(column).label);
}
