import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { referencePages } from "./reference-pages.js";

it("finds the reference pages as the declarations have them; `npm run reference` renews them", async () => {
  for (const [path, text] of await referencePages()) expect(readFileSync(path, "utf8")).toBe(text);
});
