import { expect, it } from "vitest";
import { fewRows, SCENARIO } from "../../../../tooling/testing/damaged-missions.js";
import { expectToWithstandDamage } from "../../../../tooling/testing/mutants.js";
import { formatLink, parseLink } from "./link.js";

const LINK = { name: "Pass", view: "aperture", t: 100.5, aim: 1, study: { resolution_m: 5 }, scenario: SCENARIO };

async function follow(bytes) {
  const link = parseLink(bytes.toString());
  return link && { link, ...(await fewRows(link.scenario)) };
}

it.each([
  ["as it is written", formatLink(LINK)],
  ["without its escapes", decodeURIComponent(formatLink(LINK))],
])("gives finite Doppler rows or a clear error for a damaged link, %s", async (_, fragment) => {
  expect(await follow(fragment)).toMatchObject({ link: LINK, rows: Array(4).fill({ status: "ok" }) });
  await expectToWithstandDamage(fragment, follow, 150);
});
