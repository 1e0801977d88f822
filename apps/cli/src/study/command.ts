// A study's command and help, from its declaration.
import { PRESETS } from "@sardop/scenario";
import { commandsIn, findStudy, flagOf, isOuterStudy, studiesIn, type Study } from "@sardop/studies";
import { describeColumn } from "@sardop/table";
import type { Command } from "commander";
import { type Flags, withOutputFlags, withPlotFlag, withSourceFlags, withThreadsFlag } from "../flags.js";
import type { Session } from "../session.js";
import { printable } from "../terminal.js";
import { addOptionFlags } from "./option-flags.js";
import { runCommand } from "./run.js";

export const SOURCE = `a preset (${Object.keys(PRESETS).join(", ")}), a scenario file, a JSON result or a mission file`;

/** Flags take time to declare, so a study of studies gets its commands only if the arguments name it. */
export function addStudyCommands(program: Command, session: Session, args: readonly string[]): void {
  const { registry } = session;
  for (const study of commandsIn(registry)) {
    const command = program.command(study.name).description(study.description);
    if (!isOuterStudy(study)) {
      declare(command, study, session);
      continue;
    }
    if (!args.includes(study.name)) continue;
    command.addHelpText("after", examplesHelp([study]).slice(1));
    for (const { name, description } of studiesIn(registry))
      declare(command.command(name).description(description), findStudy(registry, `${study.name} ${name}`), session);
  }
}

function declare(command: Command, study: Study, session: Session): void {
  command.argument("<source>", study.needs === "product" ? "a SAR product" : SOURCE);
  const taken = Object.entries(study.options.properties).flatMap(([name, { takesFlag }]) =>
    takesFlag ? flagOf(name) : [],
  );
  withPlotFlag(withOutputFlags(withSourceFlags(command, taken), Object.keys(study.files ?? {})));
  if (study.threads) withThreadsFlag(command);
  const given = addOptionFlags(command, study.options);
  command
    .addHelpText(
      "after",
      () => columnsHelp(command, study, session.terminal.stdout.columns ?? 80) + examplesHelp([study]),
    )
    .action((source: string, flags: Flags) => runCommand(session, study, source, flags, given()));
}

function columnsHelp(command: Command, { columns }: Study, width: number): string {
  const help = Object.assign(command.createHelp(), { helpWidth: width });
  const nameWidth = Math.max(...columns.map(({ name }) => name.length));
  const items = columns.map(({ name }) => {
    const { label, unit, description } = describeColumn(name, columns);
    const text = `${label}${unit ? ` (${unit})` : ""}. ${description.replaceAll("`", "")}`;
    return help.formatItem(name, nameWidth, printable(text), help);
  });
  return ["", "Columns:", ...items].join("\n");
}

export function examplesHelp(
  studies: readonly Pick<Study, "name" | "examples">[],
  more: readonly string[] = [],
): string {
  const lines = [
    ...studies.flatMap(({ name, examples = [] }) => examples.map((example) => `${name} ${example}`)),
    ...more,
  ];
  return lines.length === 0 ? "" : `\n\nExamples:${lines.map((line) => `\n  sardop ${line}`).join("")}`;
}
