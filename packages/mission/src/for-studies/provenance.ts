import type { Mission } from "../mission.js";

/** What a JSON result records of a configuration. */
export function provenanceOf({ scenario, designs = [], inputs, plugins, dated }: Mission): object {
  return {
    scenario,
    ...(designs.length > 0 && { designs }),
    inputs,
    earth_orientation: dated?.earthOrientation,
    plugins: plugins.map((plugin) => ({ ...plugin, version: plugin.version ?? null })),
  };
}
