import { allRows, runStudy } from "../../packages/studies/dist/index.js";
import { open } from "./missions.js";

/** Makes a function that gives a study's rows for a source, settings, options and files. */
export const rowsOfStudy =
  (study) =>
  async (source, set = [], options = {}, files = {}) =>
    allRows((await runStudy(study, await open(source, set, files), options)).table);
