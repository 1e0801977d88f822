import { InputError, isInputError, type Product } from "@sardop/core";
import { decodeText } from "@sardop/formats";
import type { MissionFile, MissionFiles } from "./files.js";
import { looksLikeScenario, parseScenario } from "./input/document.js";
import { Draft, type Keys } from "./input/draft.js";
import { list, spelledAs } from "./input/suggest.js";
import { PRESETS } from "./presets.js";

/** A preset, a scenario file or a mission file, as the scenario that it stands for. */
export async function openSource(source: string | Keys, files: MissionFiles): Promise<Draft> {
  if (typeof source !== "string") return new Draft(structuredClone(source), "scenario");
  const presets = Object.keys(PRESETS);
  const preset = spelledAs(source, presets);
  if (preset) return new Draft({ ...structuredClone(PRESETS[preset]) }, preset);

  const path = files.host.resolve(source);
  const bytes = await files.host.read(path).catch((error: unknown) => {
    if (!isInputError(error)) throw error;
    const fix = /[./\\]/.test(source) ? error.details.fix : `Give a file, or a preset: ${list(presets)}.`;
    throw new InputError(error.problem, { fix, place: { source } });
  });
  const text = decodeText(bytes, source);
  if (looksLikeScenario(text)) return parseScenario(text, source, path);
  return new Draft(missionScenario(await files.add(path, source, bytes)), source);
}

function missionScenario({ path, data: { product } }: MissionFile): Keys {
  const orbit = { model: "ephemeris", file: path };
  return product ? { product: path, orbit, ...productKeys(product) } : { orbit };
}

/** Near, middle and far range, at the scene's mean height. */
function productKeys({ frequency, look, nearRange, farRange, terrain }: Product): Keys {
  const height = terrain.reduce((sum, entry) => sum + entry.height, 0) / terrain.length;
  return {
    radar: { frequency_hz: frequency, look },
    aim: { slant_range_m: { from: nearRange, to: farRange, count: 3 }, height_m: height },
  };
}
