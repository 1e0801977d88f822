import { formatKey } from "@sardop/core";
import { blaming, type Registry } from "@sardop/registry";
import type { Draft } from "../draft.js";
import { scenarioSchema } from "./scenario-schema.js";
import type { ModelBlock, Scenario } from "./scenario.js";
import { transform } from "./walk.js";

/** What the `load` of each of the scenario's models gives, by the key of its block. */
export async function preloadModels(
  scenario: Scenario,
  draft: Draft,
  registry: Registry,
): Promise<Map<string, unknown>> {
  const jobs: Promise<[string, unknown]>[] = [];
  transform(scenario, scenarioSchema, [], registry, (value, { modelKind }, key) => {
    const plugin = modelKind && registry.find(modelKind, (value as ModelBlock).model);
    const job = async (): Promise<[string, unknown]> => [formatKey(key), await plugin?.load?.(value)];
    if (plugin?.load) {
      jobs.push(
        job().catch((error: unknown) =>
          draft.within(key, () =>
            blaming(plugin, "failed in load", () => {
              throw error;
            }),
          ),
        ),
      );
    }
    return value;
  });
  return new Map(await Promise.all(jobs));
}
