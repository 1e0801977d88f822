import { type Holding, InputError } from "@sardop/core";
import type { Keys } from "@sardop/core/internal";
import type { Registry } from "@sardop/registry";
import type { StoredFile } from "../file-store.js";
import { fileKeyOf, holdingOf, modelTaking, ORBIT_HOLDERS } from "../model-for-file.js";

/** The scenario that a mission file stands for, when it is the source. */
export async function impliedScenario(file: StoredFile, registry: Registry): Promise<Keys> {
  const { path, source, members } = file;
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { place: { source }, fix });
  };
  const orbit = (holds: Holding): Keys => {
    const model = modelTaking(holds, registry) ?? refuse(`No orbit model takes its ${holds}.`, "Register one.");
    const { key = [], option } = fileKeyOf(model) ?? {};
    const named = key.length > 1 ? { [key[0]]: { file: path } } : { file: path };
    return { model: model.name, ...named, ...structuredClone(option?.implies) };
  };

  const annotation = members.find(({ holds }) => holds === "product");
  const product = (await annotation?.open())?.read({}).product;
  if (product) {
    // Near, middle and far range at the scene's mean height, in the zero-Doppler geometry in which products are laid out.
    const { frequency, look, nearRange, farRange, meanHeight } = product;
    return {
      product: path,
      orbit: orbit("product"),
      radar: { frequency_hz: frequency, look },
      aim: { slant_range_m: { from: nearRange, to: farRange, count: 3 }, height_m: meanHeight },
    };
  }
  const holds = holdingOf(file);
  if (ORBIT_HOLDERS.includes(holds)) return { orbit: orbit(holds) };
  if (holds === "targets") refuse("The file holds targets, and no orbit.", "Give it with --targets, after a source.");
  if (holds === "gravity field")
    refuse("The file holds a gravity field, and no orbit.", "Name it as a force's file, with another source.");
  if (holds === "terrain")
    refuse(
      "The file is a grid of heights or an image, and holds no orbit.",
      "Give an elevation model as terrain.file, or a product's annotation.",
    );
  const key =
    holds === "geoid" ? "terrain.geoid_file" : holds === "attitude" ? "attitude.file" : "earth_orientation.file";
  return refuse(`The file holds ${holds}, and no orbit.`, `Give it as ${key}, with another source.`);
}
