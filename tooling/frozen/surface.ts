// What users can name: each command's flags, and each key and choice of a scenario.
import { sardop } from "../testing/cli.js";

function* namesIn(schema, path) {
  if (typeof schema !== "object") return;
  for (const choice of schema.enum ?? []) yield `${path}=${choice}`;
  for (const [key, inner] of Object.entries(schema.properties ?? {})) {
    yield `${path}.${key}`;
    yield* namesIn(inner, `${path}.${key}`);
  }
  yield* namesIn(schema.items, `${path}[]`);
}

export async function surface() {
  const help = async (...command) => (await sardop([...command, "--help"])).stdout;
  const names = [];
  for (const [, command] of (await help()).matchAll(/^ {2}(\w+) \[options\]/gm)) {
    for (const [, flag] of (await help(command)).matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm))
      names.push(`${command} ${flag}`);
  }
  const schema = JSON.parse((await sardop(["schema"])).stdout);
  for (const [name, part] of Object.entries({ scenario: schema, ...schema.definitions }))
    names.push(...namesIn(part, name));
  return [...new Set(names)];
}
