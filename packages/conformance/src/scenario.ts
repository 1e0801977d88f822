import type { ModelKind, Models, Plugin } from "@sardop/core";
import { createRegistry, type Mission, openMission, type OpenOptions, type Registry } from "@sardop/scenario";
import { wavelengthOf } from "@sardop/studies";
import { verifyAttitude } from "./attitude.js";
import { verifyEarth } from "./earth.js";
import { verifyEffect } from "./effect.js";
import { verifyForce } from "./force.js";
import { verifyOrbit } from "./orbit.js";
import { verifyTerrain } from "./terrain.js";
import type { Trial } from "./trial.js";

export interface Verdict {
  readonly kind: ModelKind;
  readonly name: string;
  /** None if the model conforms. */
  readonly problems: readonly string[];
}

const VERIFIERS: { [Kind in ModelKind]: (model: Models[Kind], mission: Mission, trial: Trial) => string[] } = {
  orbit: (orbit, _, trial) => verifyOrbit(orbit, trial),
  force: (force, { orbit }, trial) => verifyForce(force, orbit, trial),
  earth: verifyEarth,
  terrain: verifyTerrain,
  attitude: (law, { orbit, rotation }, trial) => verifyAttitude(law, orbit, { ...trial, rotation }),
  effect: (effect, mission, trial) =>
    verifyEffect(effect, mission.earth, { ...trial, wavelength: mission.scenario.radar && wavelengthOf(mission) }),
};

/** Opens a source as `openMission` does, and tries every model in it over its times and up to its order. */
export async function verifyScenario(source: string | object, options: OpenOptions = {}): Promise<Verdict[]> {
  const { registry = createRegistry() } = options;
  const made: { plugin: Plugin; model: unknown }[] = [];
  const watching: Registry = {
    plugins: registry.plugins,
    others: registry.others,
    find(kind, name) {
      const plugin = registry.find(kind, name);
      return {
        ...plugin,
        create(given, context, loaded) {
          const model = plugin.create(given, context, loaded);
          made.push({ plugin, model });
          return model;
        },
      };
    },
  };
  const mission = await openMission(source, { ...options, registry: watching });
  const trial = { interval: mission.times, order: mission.scenario.order };
  return made.map(({ plugin: { kind, name }, model }) => ({
    kind,
    name,
    problems: VERIFIERS[kind](model as never, mission, trial),
  }));
}
