import { checkPanels } from "@sardop/charts";
import { CELESTIAL_FRAMES } from "@sardop/frames";
import { plotDoppler } from "@sardop/report";
import { checkTable, PRESETS, rowsOf } from "@sardop/scenario";
import { Command, Option } from "commander";
import { models, orbit, verify } from "./commands.js";
import type { ExploreFlags } from "./explore/explore.js";
import {
  type Flags,
  withApertureFlags,
  withOutputFlags,
  withPlotFlag,
  withPluginFlag,
  withPortFlag,
  withSourceFlags,
  withThreadsFlag,
} from "./flags.js";
import { init, schema } from "./init.js";
import { paper, report } from "./reports.js";
import { runTable } from "./run.js";
import { addStudies } from "./studies.js";
import { SHARED } from "./threads/job.js";
import { VERSION } from "./version.js";

const SOURCE = `a preset (${Object.keys(PRESETS).join(", ")}), a scenario file or a mission file`;

const EXAMPLES = `
Examples:
  sardop doppler geo-sar
  sardop doppler leo-sar --earth sphere --attitude none --order 6 --format csv
  sardop doppler geo-sar --set 'aim.elevation_deg=[3, 5, 7]' --out swath.csv
  sardop compare leo-sar --attitude none --orbit two-body --with orbit.model=kozai
  sardop aperture geo-sar --resolution-m 5 --order 6 --plot orders.svg
  sardop check s1a-iw2-slc-vv.xml
  sardop init --out mission.yaml

Exit status: 0 done, 1 a check failed, 2 bad input.`;

export function createProgram(): Command {
  const program = new Command("sardop")
    .description("Doppler parameters of any order for spaceborne SAR.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError("Run it with --help to see the commands and flags.")
    .addHelpText("after", EXAMPLES);
  const tableCommand = (name: string, description: string, source = SOURCE): Command =>
    withPlotFlag(
      withOutputFlags(withSourceFlags(program.command(name).description(description).argument("<source>", source))),
    );

  withThreadsFlag(tableCommand("doppler", "the Doppler centroid, the FM rate and higher derivatives")).action(
    (source: string, flags: Flags) =>
      runTable(
        source,
        flags,
        (mission) => ({ table: SHARED.doppler(mission, flags), plot: () => plotDoppler(mission) }),
        { shared: "doppler" },
      ),
  );
  tableCommand("orbit", "state vectors, osculating elements and the nadir point; --out also takes .oem")
    .addOption(
      new Option("--frame <frame>", "of the state vectors (default: inertial, which is orbit.frame)").choices([
        "inertial",
        "earth-fixed",
        ...CELESTIAL_FRAMES,
      ]),
    )
    .action(orbit);
  addStudies(tableCommand);
  tableCommand(
    "check",
    "a product's own FM rate, geolocation and centroid against ours",
    "a Sentinel-1 or TerraSAR-X product",
  ).action((source: string, flags: Flags) =>
    runTable(source, flags, (mission) => ({
      table: checkTable(mission, flags),
      plot: () => checkPanels([...rowsOf(checkTable(mission))]),
    })),
  );
  withApertureFlags(withSourceFlags(program.command("report").description("a mission's studies, as one HTML page")))
    .argument("<source>", SOURCE)
    .requiredOption("--out <file.html>", "the page; each figure's CSV goes beside it")
    .action(report);
  program
    .command("paper")
    .description("the studies and claims of Zhao et al. (2013), as one HTML page")
    .requiredOption("--out <folder>", "for index.html and each figure's CSV")
    .action(paper);
  withOutputFlags(withPluginFlag(program.command("models").description("the models and their options"))).action(models);
  withSourceFlags(program.command("init").description("a commented scenario to start from"))
    .argument("[source]", SOURCE, "geo-sar")
    .option("--out <file>", "write to a new file, with the JSON Schema beside it")
    .action(init);
  withPluginFlag(program.command("schema").description("the JSON Schema of scenarios, for editors"))
    .option("--out <file>", "write to a file")
    .action(schema);
  withOutputFlags(withSourceFlags(program.command("verify").description("hold a source's models to their interfaces")))
    .argument("<source>", SOURCE)
    .action(verify);
  withPortFlag(withSourceFlags(program.command("explore").description("the explorer, in your browser")))
    .argument("[source]", SOURCE, "geo-sar")
    .option("--no-open", "only print its address")
    .action(async (source: string, flags: ExploreFlags) =>
      (await import("./explore/explore.js")).explore(source, flags),
    );
  return program;
}
