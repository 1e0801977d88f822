// A JSON result names its files by their full paths. They may since have moved along with it.
import { isInputError } from "@sardop/core";
import { isKeys } from "@sardop/core/internal";
import type { Draft } from "@sardop/document";
import type { FileStore } from "../file-store.js";

/** Points the draft at a namesake beside the result, where that is the recorded file and the named one is not. */
export async function findMovedInputs(draft: Draft, result: string, store: FileStore): Promise<Draft> {
  for (const input of draft.recorded) {
    const { path, sha256, members: names } = input;
    const isRecorded = async (candidate: string): Promise<boolean> => {
      try {
        const { source, members } = await store.load(
          candidate,
          candidate,
          draft.placeOf([]),
          names?.some((name) => /\.tiff?$/i.test(String(name))),
        );
        const used = names
          ? members.filter((each) => names.includes(each.source.slice(source.replace(/\/$/, "").length + 1)))
          : members;
        const opened = await Promise.all(used.slice(0, names?.length ?? 1).map((each) => each.open()));
        return opened.length > 0 && (await store.hash(opened)) === sha256;
      } catch (error) {
        // If the file is needed, the key that names it reports this.
        if (isInputError(error)) return false;
        throw error;
      }
    };
    const beside = store.host.resolve(path.replace(/^.*[/\\]/, ""), result);
    if ((await isRecorded(store.host.resolve(path, result))) || !(await isRecorded(beside))) continue;
    replace(draft.data, path, beside);
    input.path = beside;
  }
  return draft;
}

function replace(within: unknown, from: string, to: string): void {
  if (!isKeys(within) && !Array.isArray(within)) return;
  for (const [key, value] of Object.entries(within)) {
    if (value === from) Reflect.set(within, key, to);
    else replace(value, from, to);
  }
}
