// The worker's entry. It gets one job at a time.
import { InputError, isInputError } from "@sardop/core";
import { catalogueOf, createRegistry, GALLERY, pluginsIn, PRESETS, type Registry } from "@sardop/scenario";
import type { FromWorker, Job, Reply, Request, ToWorker } from "../protocol.js";
import { applyChanges } from "./changes.js";
import { rowsCsv, scenarioYaml } from "./downloads.js";
import { attempt } from "./fault.js";
import { historyOf } from "./history.js";
import { provideHashing } from "./host.js";
import type { Bench } from "./missions.js";
import { openDropped } from "./open-dropped.js";
import { openView, viewsIn } from "./views.js";

/** Milliseconds between reports of progress. */
const REPORT_EVERY = 80;

const JOBS: { [Name in Job]: (request: Request<Name>, bench: Bench) => Reply<Name> | Promise<Reply<Name>> } = {
  start: (_, { registry }) => ({
    catalogue: catalogueOf(registry),
    presets: PRESETS,
    gallery: GALLERY,
    productView: viewsIn(registry).find(({ study }) => study.needs === "product")?.name,
  }),
  async history({ changes, ...setup }, bench) {
    const scenario = applyChanges(setup.scenario, changes, bench.registry);
    return { scenario, outcome: await attempt(() => historyOf({ ...setup, scenario }, bench)) };
  },
  study: openView,
  open: openDropped,
  yaml: scenarioYaml,
  csv: rowsCsv,
};

const send = (message: FromWorker): void => {
  postMessage(message);
};

async function loadRegistry(addresses: readonly string[]): Promise<Registry> {
  const plugins = addresses.map(async (address) => {
    try {
      return pluginsIn((await import(address)) as object);
    } catch (error) {
      throw new InputError(`This plugin cannot be loaded. ${isInputError(error) ? error.message : String(error)}`, {
        place: { source: address },
      });
    }
  });
  return createRegistry([...new Set((await Promise.all(plugins)).flat())]);
}

let registry: Promise<Registry> | undefined;

async function run({ job, request, plugins }: ToWorker): Promise<void> {
  let reported = performance.now();
  const progress = (share: number): void => {
    if (performance.now() - reported < REPORT_EVERY) return;
    reported = performance.now();
    send({ progress: share });
  };
  const outcome = await attempt(async () => {
    await provideHashing();
    const bench = { registry: await (registry ??= loadRegistry(plugins)), progress };
    send({ started: true });
    return JOBS[job](request as never, bench);
  });
  send({ outcome });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => void run(data));
