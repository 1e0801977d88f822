import { list } from "@sardop/core/internal";
import { snakeCased } from "./options.js";
import { chartsOf, held, optionsFor, tableOf } from "./run.js";
import { quietlyThinned, type ReportSection } from "./section.js";
import { sentenceOf, type Study, titleOf } from "./study.js";

/** The sections of these studies, in order. Those of a study that needs a product apply only to one. */
export function sectionsOf(studies: readonly Study[]): ReportSection[] {
  return studies.flatMap((study) =>
    (study.sections ?? [defaultSection(study)]).map((section): ReportSection =>
      study.needs === "product"
        ? { ...section, applies: (subject) => !!subject.mission.product && (section.applies?.(subject) ?? true) }
        : section,
    ),
  );
}

/** The study's charts, with its defaults and whichever of the report's options it knows. */
function defaultSection(study: Study): ReportSection {
  const { report: hints = {} } = study;
  return {
    id: `study-${study.name}`,
    title: study.title ?? titleOf(study.name),
    method: sentenceOf(study.description),
    applies: (subject) => hints.applies?.(subject) ?? true,
    async run({ mission: middle, swath = middle, request }) {
      const { instants = Infinity, everyAim } = hints;
      const mission = quietlyThinned(everyAim ? swath : middle, { instants, aims: Infinity });
      const options = await optionsFor(study, mission, snakeCased(study.options, request));
      const { table, rows } = held(await tableOf(study, mission, options, {}));
      const asked = Object.entries(options).map(([name, value]) => `${name} ${JSON.stringify(value)}`);
      const count = `It gives ${rows.length} ${rows.length === 1 ? "row" : "rows"}${asked.length > 0 ? `, with ${list(asked, "and")}` : ""}.`;
      const remarks = table.remarks?.() ?? [];
      return {
        rows,
        panels: rows.length > 0 ? chartsOf(study, table, mission, options) : [],
        finding: [...(hints.summary?.(rows) ?? [count]), ...remarks].filter(Boolean).join(" "),
        headline: hints.headline?.(rows, remarks),
      };
    },
  };
}
