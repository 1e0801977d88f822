import { InputError, type OptionsSchema } from "@sardop/core";
import type { Keys } from "@sardop/core/internal";
import { atInstants, thinned } from "@sardop/mission";
import type { Row } from "@sardop/table";
import { withPinned } from "../drawing/overlay.js";
import { instantsFrom } from "../sampling/instants.js";
import { faultIn } from "./faults.js";
import { variantOption } from "./options.js";
import { ofPinned } from "./pinned.js";
import { chartsOf, held, optionsFor, tableOf } from "./run.js";
import { sentenceOf, type Study, thinningOf, titleOf } from "./study.js";
import type { Setting, Sheet, View } from "./view.js";

/** A view with its defaults filled in. */
export interface StudyView extends Pick<View, "follows" | "compares"> {
  readonly name: string;
  readonly label: string;
  readonly study: Study;
  readonly form: OptionsSchema;
  sheet(setting: Setting, options: Readonly<Keys>): Promise<Sheet>;
}

/** A longer table is left to the CSV file. */
const MOST_ROWS_SHOWN = 48;

/** The views of these studies, in order. Where two have one name, the later one's gets a number. */
export function viewsOf(studies: readonly Study[]): StudyView[] {
  const names: string[] = [];
  return studies.flatMap((study) =>
    (study.views ?? [{}]).map((view): StudyView => {
      const wanted = view.name ?? study.name;
      const namesakes = names.filter((each) => each === wanted).length;
      const name = namesakes > 0 ? `${wanted}-${namesakes + 1}` : wanted;
      names.push(wanted);
      const { follows, compares } = view;
      return {
        ...{ name, label: view.label ?? titleOf(name), study, follows, compares },
        form: follows === "scenario" ? { properties: {} } : (view.form ?? withoutVariant(study.options)),
        async sheet(setting, options) {
          try {
            return await (view.sheet?.(setting, options) ?? defaultSheet(study, view, setting, options));
          } catch (error) {
            throw faultIn(study, "failed", error);
          }
        },
      };
    }),
  );
}

function withoutVariant(schema: OptionsSchema): OptionsSchema {
  const variant = variantOption(schema);
  return {
    ...schema,
    properties: Object.fromEntries(Object.entries(schema.properties).filter(([name]) => name !== variant)),
    required: schema.required?.filter((name) => name !== variant),
  };
}

/** The pinned configuration stands for a variant. */
async function defaultSheet(study: Study, view: View, setting: Setting, given: Readonly<Keys>): Promise<Sheet> {
  const thinning = view.thinning ?? thinningOf(study);
  const whole = view.follows === "cursor" ? atInstants(setting.mission, [setting.t]) : setting.mission;
  const mission = thinned(whole, thinning);
  const variant = variantOption(study.options);
  const pinned = variant ? await setting.pinned([...instantsFrom(mission, 0, Infinity)]) : undefined;
  if (variant && !pinned && study.options.required?.includes(variant))
    throw new InputError("This study takes two configurations.", { fix: "Pin one, and then change the scenario." });
  const second = variant && pinned && { [variant]: thinned(pinned.mission, thinning) };
  const options = await optionsFor(study, mission, { ...given, ...second });
  const { table, rows } = held(await tableOf(study, mission, options, {}));
  const { title = titleOf(study.name), caption = sentenceOf(study.description) } = view;
  const panels = rows.length > 0 ? chartsOf(study, table, mission, options) : [];
  const notes = [...(pinned?.notes() ?? []), ...(table.remarks?.() ?? [])];
  const few = (all: readonly Row[]): readonly Row[] => (all.length <= MOST_ROWS_SHOWN ? all : []);
  const card = { title, caption, panels, rows: few(rows) };
  if (variant || !view.compares) return { cards: [card], notes, table };

  const { found, notes: said } = await ofPinned(setting, [...instantsFrom(mission, 0, Infinity)], async (other) => {
    // A search is made again over the same interval, since its times are its result.
    const { times, scenario } = mission;
    const timed = { ...other.mission, times, scenario: { ...other.mission.scenario, time: scenario.time } };
    const own = thinned(times.searchDoppler === undefined ? other.mission : timed, thinning);
    const run = held(await tableOf(study, own, options, {}));
    return { rows: run.rows, panels: run.rows.length > 0 ? chartsOf(study, run.table, own, options) : [] };
  });
  if (!found) return { cards: [card], notes: [...notes, ...said], table };
  const beside = few(found.rows).length > 0 ? [{ title: `${title}, pinned`, rows: found.rows }] : [];
  return {
    cards: [
      {
        ...card,
        caption: `${caption} A pale curve is the pinned configuration's.`,
        panels: withPinned(panels, found.panels),
      },
      ...beside,
    ],
    notes: [...notes, ...said],
    table,
  };
}
