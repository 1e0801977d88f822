import type { OptionSchema } from "./plugin.js";

/** The keys that cannot stand beside this one. */
export function rivalsOf(schema: OptionSchema, key: string, includeHarmless: boolean): string[] {
  const forms = (schema.oneOf ?? []).map((form) => form.required);
  const otherForms = forms.some((form) => form.includes(key)) ? forms.filter((form) => !form.includes(key)).flat() : [];
  const declared = (schema.rivals ?? [])
    .filter(({ harmless }) => includeHarmless || !harmless)
    .flatMap(({ these, those }) => (these.includes(key) ? those : those.includes(key) ? these : []));
  return [...otherForms, ...declared];
}
