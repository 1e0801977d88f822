// The studies' views, as plain data for the page.
import type { Mission, Registry } from "@sardop/scenario";
import { onUtcAxes, type Setting, studiesIn, type StudyView, viewsOf } from "@sardop/studies";
import { csvText } from "@sardop/table";
import type { Keys, Setup, Sheet, StudyRequest } from "../protocol.js";
import { faultOf } from "./fault.js";
import { type Bench, open, type Open, openPinned } from "./missions.js";
import { spanned } from "./span.js";

export const viewsIn = (registry: Registry): StudyView[] => viewsOf(studiesIn(registry));

export function settingOf(mission: Mission, setup: Setup, t: number, bench: Bench): Setting {
  return {
    mission,
    aim: setup.aim,
    t,
    pinned: (instants) => openPinned(setup, mission, instants, bench),
    explain: (error) => faultOf(error).message,
  };
}

export async function sheetOf(view: StudyView, setting: Setting, options: Keys, opened: Open): Promise<Sheet> {
  const { cards, notes = [], table } = await view.sheet(setting, options);
  return {
    cards: cards.map((card) => ({
      columns: view.study.columns,
      ...card,
      panels: onUtcAxes(card.panels ?? [], setting.mission.epoch),
    })),
    notes: [...new Set([...opened.notes(), ...notes])],
    csv: table && new Blob([...csvText(table)], { type: "text/csv" }),
  };
}

/** A view that is computed only while it is open. */
export async function openView(request: StudyRequest, bench: Bench): Promise<Sheet> {
  const opened = await open(request.scenario, request.files, bench);
  const [view] = viewsIn(bench.registry).filter(({ name }) => name === request.view);
  return sheetOf(
    view,
    settingOf(spanned(opened.mission, request).mission, request, request.t, bench),
    request.options,
    opened,
  );
}
