// What people call a target's name, latitude, longitude and height.

/** "Höhe (m)", "hoehe_m" and "HoeheM" are all ["hohe" or "hoehe", "m"]. */
export function wordsIn(heading: string): string[] {
  return heading
    .replace(/[°º]/g, " deg ")
    .replace(/[φϕ]/g, " lat ")
    .replace("λ", " lon ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

const NAME = /^(name|names|label|title|nom|nombre|nome|naam|navn|namn|bezeichnung|名称)$/;
const THING = /^(target|site|station|reflector|cr|point|marker|gcp|place|location|punkt)$/;
const NUMBER = /^(id|code|no|nr|number|identifier|pid|fid|crid|siteid|stationid|pointid)$/;

/** The index of the heading that names targets best, or −1. A name goes before a thing's number, and that before any. */
export function nameAmong(headings: readonly string[]): number {
  const ranks = headings.map(wordsIn).map((words): number => {
    const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
    const isOnly = words.every((word) => [NAME, THING, NUMBER, /^(corner|of)$/].some((each) => each.test(word)));
    if (has(NAME) || /^(site|station|point|target|place)name$/.test(words.join(""))) return isOnly ? 5 : 2;
    return !isOnly ? 0 : has(THING) ? (has(NUMBER) ? 4 : 3) : has(NUMBER) ? 1 : 0;
  });
  const best = Math.max(0, ...ranks);
  return best > 0 ? ranks.indexOf(best) : -1;
}
