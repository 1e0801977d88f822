import type { OptionSchema } from "@sardop/core";

/** Our own schema keyword: keys that exclude one another, where none of them is required. */
interface Rivalry {
  readonly these: readonly string[];
  readonly those: readonly string[];
  /** They replace one another on the command line, but a file that has both is dealt with where they are read. */
  readonly harmless?: boolean;
}

/** The keys that cannot stand beside this one. */
export function rivalsOf(schema: OptionSchema, key: string, includeHarmless: boolean): string[] {
  const forms = (schema.oneOf ?? []).map((form) => form.required);
  const otherForms = forms.some((form) => form.includes(key)) ? forms.filter((form) => !form.includes(key)).flat() : [];
  const declared = ((schema.rivals ?? []) as readonly Rivalry[])
    .filter(({ harmless }) => includeHarmless || !harmless)
    .flatMap(({ these, those }) => (these.includes(key) ? those : those.includes(key) ? these : []));
  return [...otherForms, ...declared];
}
