// Damaged copies of a sample, and what a reader owes its user for each: finite numbers, or an error that can be understood.
import fc from "fast-check";

/** How many times the usual number of mutants to try, for a longer search. */
const EFFORT = Number(process.env.SARDOP_EFFORT ?? 1);

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const VALUE = /(?<=[:=] ?)(?:"[^"\n]*"|\[[^[\]]*\]|\{[^{}]*\}|[\w.-]+)/g;
const LINE = /.*\n|.+/g;
const JUNK = [
  ...["", "x", "-", ".", "1.2.3", "1,5", "0x10", "null", "true", "[]", "{}", '"', "NaN", ".nan", "Infinity", "-.inf"],
  ...["0", "-1", "0.5", "13", "61", "367", "9999", "99999999", "1e15", "1e30", "1e160", "1e308", "-1e308", "1e999"],
  ...["1e-9", "1e-30", "1e-300", "5e-324", "9".repeat(400), `${"9".repeat(400)}.000000`],
];
const OTHER_SHAPES = [
  "null",
  "true",
  "7",
  '""',
  '"constructor"',
  "[]",
  "[null]",
  "[[1]]",
  "[{}]",
  "{}",
  '{"toString":1}',
];

// Without a bias, which would crowd the damage at the two ends of the file.
const index = fc.noBias(fc.nat());
const oneOf = (choices) => index.map((at) => choices[at % choices.length]);

const matches = (pattern) => (text) =>
  Array.from(text.matchAll(pattern), (found) => [found.index, found.index + found[0].length]);
const [numbers, values, lines] = [NUMBER, VALUE, LINE].map(matches);

function elements(text) {
  return Array.from(text.matchAll(/<([\w:]+)[^<>]*>/g)).flatMap(({ index: start, 1: name }) => {
    const end = text.indexOf(`</${name}>`, start);
    return end < 0 ? [] : [[start, end + name.length + 3]];
  });
}

/** Rewrites one of the stretches that `find` gives. */
const rewrite = (find, change) =>
  fc.tuple(index, change).map(([at, changed]) => (text) => {
    const stretches = find(text);
    if (stretches.length === 0) return text;
    const [start, end] = stretches[at % stretches.length];
    return text.slice(0, start) + changed(text.slice(start, end)) + text.slice(end);
  });

const dropOrRepeat = oneOf([() => "", (part) => part + part]);
const truncation = index.map((at) => (text) => text.slice(0, at % (text.length + 1)));
const byteFlip = fc.tuple(index, index).map(([at, bit]) => (text) => {
  const place = at % text.length;
  return (
    text &&
    text.slice(0, place) + String.fromCharCode(text.charCodeAt(place) ^ (1 << (bit % 8))) + text.slice(place + 1)
  );
});
const lineSwap = fc.tuple(index, index).map(([one, other]) => (text) => {
  const all = text.split("\n");
  const [first, second] = [one % all.length, other % all.length];
  return all.with(first, all[second]).with(second, all[first]).join("\n");
});
const junkNumber = rewrite(numbers, oneOf(JUNK.map((junk) => () => junk)));
const junkValue = rewrite(values, oneOf(OTHER_SHAPES.map((junk) => () => junk)));
const slippedNumber = rewrite(
  numbers,
  oneOf([
    (n) => `-${n}`,
    (n) => `${n}e3`,
    (n) => `${n}e-3`,
    (n) => n.replace(".", ""),
    (n) => n.replace(/\d/g, "0"),
    (n) => n.replace(/\d/g, "9"),
  ]),
);
const TEXT_DAMAGE = [
  truncation,
  byteFlip,
  lineSwap,
  rewrite(lines, dropOrRepeat),
  junkNumber,
  junkNumber,
  junkValue,
  slippedNumber,
];
const XML_DAMAGE = [
  rewrite(elements, dropOrRepeat),
  rewrite(elements, oneOf([(part) => part.replace(/>[^]*</, "><")])),
];

/** The sample's bytes after one to three kinds of damage, most often one. They come as Latin-1 text, a character a byte. */
function mutantsOf(sample) {
  const text = Buffer.from(sample).toString("latin1");
  const damage = fc.noBias(fc.oneof(...TEXT_DAMAGE, ...(text.startsWith("<") ? XML_DAMAGE : [])));
  return fc
    .oneof(fc.tuple(damage), fc.array(damage, { minLength: 1, maxLength: 3 }))
    .map((steps) => steps.reduce((damaged, step) => step(damaged), text));
}

/** The ends that a file may leave open. */
const OPEN_END = /\.usable\.start is -Infinity$|\.(usable\.stop|firstPredictedDay) is Infinity$/;

/** Words that a message may hold only where it quotes the input, and the input that accounts for each. */
const LEAKS = [
  [/undefined/, /undefined/],
  [/\[object/, /\[object/],
  [/NaN/, /NaN|\.nan/],
  [/Infinity/, /Infinity|\.inf|e999|9{309}/],
];

function flawsIn(value, input, path) {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value === "string")
    return LEAKS.some(([word, source]) => word.test(value) && !source.test(input)) ? [`${path} says: ${value}`] : [];
  return Object.entries(value ?? {}).flatMap(([key, inner]) => flawsIn(inner, input, `${path}.${key}`));
}

/** What is wrong with the way in which `read` takes a mutant. Empty for a finite result or a clear `InputError`. */
async function flawsOf(read, mutant) {
  try {
    return flawsIn(await read(Buffer.from(mutant, "latin1")), mutant, "result").filter((flaw) => !OPEN_END.test(flaw));
  } catch (error) {
    return error.name === "InputError" ? flawsIn(error.message, mutant, "The error") : [error.stack];
  }
}

/** Throws for the first mutant of the sample that `read` takes badly. `read` is given its bytes. */
export async function expectToWithstandDamage(sample, read, runs) {
  const property = fc.asyncProperty(mutantsOf(sample), async (mutant) => {
    const flaws = await flawsOf(read, mutant);
    if (flaws.length > 0) throw new Error(flaws.join("\n"));
  });
  await fc.assert(property, { numRuns: Math.ceil(runs * EFFORT) });
}
