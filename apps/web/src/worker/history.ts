// What follows every change: the read-out's rows, the tracks, and the views that are kept ready.
import { overviewOf } from "@sardop/studies";
import type { History, Setup, ViewTab } from "../protocol.js";
import { equivalentsOf } from "./equivalents.js";
import { attempt } from "./fault.js";
import { type Bench, open } from "./missions.js";
import { spanned } from "./span.js";
import { settingOf, sheetOf, viewsIn } from "./views.js";

export async function historyOf(setup: Setup, bench: Bench): Promise<History> {
  const opened = await open(setup.scenario, setup.files, bench);
  const { mission, span } = spanned(opened.mission, setup);
  const setting = settingOf(mission, setup, mission.times.start, bench);
  const overview = await overviewOf(setting);
  const views: ViewTab[] = [];
  for (const view of viewsIn(bench.registry)) {
    if (view.study.needs === "product" && !mission.product) continue;
    const { name, label, form, follows, compares } = view;
    const ready = follows === "scenario" ? await attempt(() => sheetOf(view, setting, {}, opened)) : undefined;
    views.push({ name, label, form, follows, compares, ready });
  }
  return {
    ...overview,
    resolved: opened.mission.scenario,
    span,
    satellite: mission.name,
    views,
    equivalents: equivalentsOf(mission, overview.present.rows),
  };
}
