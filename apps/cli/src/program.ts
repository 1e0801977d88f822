import { InputError } from "@sardop/core";
import { REPORT_OPTIONS, studiesIn } from "@sardop/studies";
import { Command } from "commander";
import type { ExploreFlags } from "./explore/explore.js";
import { type Flags, withOutputFlags, withPluginFlag, withPortFlag, withSourceFlags } from "./flags.js";
import { info } from "./info.js";
import { init, schema } from "./init.js";
import { models } from "./models.js";
import type { PageFlags } from "./reports.js";
import type { Session } from "./session.js";
import { addStudyCommands, examplesHelp, SOURCE } from "./study/command.js";
import { addOptionFlags } from "./study/option-flags.js";
import { verify } from "./verify.js";
import { VERSION } from "./version.js";

export function createProgram(session: Session, args: readonly string[]): Command {
  const { stdout, stderr } = session.terminal;
  const examples = examplesHelp(studiesIn(session.registry), ["init --out mission.yaml"]);
  const program = new Command("sardop")
    .description(
      "Doppler parameters of any order for spaceborne SAR. `sardop help COMMAND` lists a command's flags and columns.",
    )
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      getOutHelpWidth: () => stdout.columns ?? 80,
      getErrHelpWidth: () => stderr.columns ?? 80,
    })
    .showHelpAfterError("Run it with --help to see the commands and flags.")
    .addHelpText("after", `${examples.slice(1)}\n\nExit status: 0 done, 1 a check failed, 2 bad input.`);
  addStudyCommands(program, session, args);
  const requireFree = (name: string): void => {
    if (!program.commands.some((each) => each.name() === name)) return;
    throw new InputError(`There is already a command named ${name}.`, {
      place: { source: "--plugin" },
      fix: "Rename the study.",
    });
  };
  const command = (name: string, description: string): Command => {
    requireFree(name);
    return program.command(name).description(description);
  };
  requireFree("help");

  const page = withSourceFlags(command("report", "a mission's studies, as one HTML page")).argument("<source>", SOURCE);
  const asked = addOptionFlags(page, REPORT_OPTIONS);
  page
    .requiredOption("--out <file.html>", "the page; each figure's CSV goes beside it")
    .action(async (source: string, flags: PageFlags) =>
      (await import("./reports.js")).report(session, source, flags, asked()),
    );
  command("paper", "the studies and claims of Zhao et al. (2013), as one HTML page")
    .requiredOption("--out <folder>", "for index.html and each figure's CSV")
    .action(async (flags: PageFlags) => (await import("./reports.js")).paper(session, flags));
  withOutputFlags(
    withPluginFlag(command("info", "what a file holds: its kind, satellites, span, frame, step and gaps")),
  )
    .argument("<file>", "a mission file, a folder or an archive")
    .option("--satellite <name>", "only this one, by a name or a number")
    .action((file: string, flags: Flags) => info(session, file, flags));
  withOutputFlags(withPluginFlag(command("models", "the plugins and their options"))).action((flags: Flags) =>
    models(session, flags),
  );
  withSourceFlags(command("init", "a commented scenario to start from"))
    .argument("[source]", SOURCE, "geo-sar")
    .option("--out <file>", "write to a new file, with the JSON Schema beside it")
    .action((source: string, flags: Flags) => init(session, source, flags));
  withPluginFlag(command("schema", "the JSON Schema of scenarios, for editors"))
    .option("--out <file>", "write to a file")
    .action((flags: Flags) => schema(session, flags));
  withOutputFlags(withSourceFlags(command("verify", "hold a source's models, and any plugins, to their contracts")))
    .argument("<source>", SOURCE)
    .action((source: string, flags: Flags) => verify(session, source, flags));
  withPortFlag(withSourceFlags(command("explore", "the explorer, in your browser")))
    .argument("[source]", SOURCE, "geo-sar")
    .option("--no-open", "only print its address")
    .action(async (source: string, flags: ExploreFlags) =>
      (await import("./explore/explore.js")).explore(session, source, flags),
    );
  return program;
}
