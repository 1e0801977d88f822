import { type Epoch, type GravityField, type GravityVariation, InputError, type Reporting } from "@sardop/core";
import { harmonicIndex } from "@sardop/core/internal";

export interface Dating extends Pick<Reporting, "source" | "note"> {
  /** A field that changes with time is taken as it is at this date, and held so. */
  readonly epoch?: Epoch;
}

declare const console: { warn(message: string): void };

const DAY = 86_400;
/** The start of modified Julian days. */
const DAY_ZERO = /* @__PURE__ */ Date.UTC(1858, 10, 17);
const YEAR = 365.25;

const FORMS: Record<GravityVariation["form"], (years: number, period: number) => number> = {
  constant: () => 1,
  trend: (years) => years,
  cos: (years, period) => Math.cos((2 * Math.PI * years) / period),
  sin: (years, period) => Math.sin((2 * Math.PI * years) / period),
};

/** The field with its variations up to this degree and order added in. */
export function fieldAt(field: GravityField, degree: number, order: number, dating: Dating): GravityField {
  const { epoch, source = "The field" } = dating;
  const wanted = (field.variations ?? []).filter((each) => each.degree <= degree && each.order <= order);
  if (wanted.length === 0) return field;
  const day = epoch && epoch.day + epoch.seconds / DAY;
  const holding = wanted.filter(
    ({ since, until }) => until === undefined || (day !== undefined && day >= since && day < until),
  );
  requireConstants(wanted, holding, dating);
  if (day === undefined) {
    const message = `${source} changes with time, and there is no epoch. Its trends and periodic terms are left out.`;
    if (dating.note) dating.note(message);
    else console.warn(message);
  }
  const [cosines, sines] = [Float64Array.from(field.cosines), Float64Array.from(field.sines)];
  for (const { form, since, period = 1, ...term } of holding) {
    const share = day === undefined ? Number(form === "constant") : FORMS[form]((day - since) / YEAR, period);
    cosines[harmonicIndex(term.degree, term.order)] += share * term.cosine;
    sines[harmonicIndex(term.degree, term.order)] += share * term.sine;
  }
  return { ...field, cosines, sines, variations: [] };
}

/** A coefficient that is given piece by piece needs exactly one piece at the date. */
function requireConstants(
  wanted: readonly GravityVariation[],
  holding: readonly GravityVariation[],
  { epoch, source = "the field" }: Dating,
): void {
  const indexOf = ({ degree, order }: GravityVariation): number => harmonicIndex(degree, order);
  const isConstant = ({ form }: GravityVariation): boolean => form === "constant";
  const counts = new Map<number, number>();
  for (const index of holding.filter(isConstant).map(indexOf)) counts.set(index, (counts.get(index) ?? 0) + 1);
  const amiss = wanted.find((each) => isConstant(each) && counts.get(indexOf(each)) !== 1);
  if (!amiss) return;
  const days = wanted
    .filter((each) => indexOf(each) === indexOf(amiss))
    .flatMap(({ since, until = since }) => [since, until]);
  const [first, last] = [Math.min(...days), Math.max(...days)].map(
    (day) => new Date(DAY_ZERO + day * DAY * 1000).toISOString().split("T")[0],
  );
  const term = `the term of degree ${amiss.degree} and order ${amiss.order}`;
  if (counts.has(indexOf(amiss)))
    throw new InputError(`gets ${term} twice from ${source} at the epoch.`, { fix: "Mend the dates of its lines." });
  throw new InputError(`needs a date at which ${source} gives ${term}, between ${first} and ${last}.`, {
    fix: epoch ? "Change the epoch, or use another field." : "Add an epoch.",
  });
}
