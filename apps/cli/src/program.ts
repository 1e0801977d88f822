import { CELESTIAL_FRAMES } from "@sardop/frames";
import { checkTable, dopplerTable, type Override, parseOverride, PRESETS } from "@sardop/scenario";
import { Command, Option } from "commander";
import { compare, init, models, orbit, runTable } from "./commands.js";
import { type OutputFlags, type SourceFlags, withOutputFlags, withPluginFlag, withSourceFlags } from "./flags.js";
import { VERSION } from "./version.js";

type Flags = SourceFlags & OutputFlags;

const SOURCE = `a preset (${Object.keys(PRESETS).join(", ")}), a scenario file or a mission file`;

const EXAMPLES = `
Examples:
  sardop doppler geo-sar
  sardop doppler leo-sar --earth sphere --attitude none --order 6 --format csv
  sardop doppler geo-sar --set 'aim.elevation_deg=[3, 5, 7]' --out swath.csv
  sardop compare leo-sar --attitude none --orbit two-body --with orbit.model=kozai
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
    withOutputFlags(withSourceFlags(program.command(name).description(description).argument("<source>", source)));

  tableCommand("doppler", "the Doppler centroid, the FM rate and higher derivatives").action(
    (source: string, flags: Flags) => runTable(source, flags, (mission) => dopplerTable(mission, flags)),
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
  tableCommand("compare", "two configurations over the same times")
    .requiredOption(
      "--with <key.path=value>",
      "what differs in the second configuration (repeatable)",
      (text: string, earlier: Override[] | undefined) => [...(earlier ?? []), parseOverride(text, "--with")],
    )
    .option("--series", "a row for every instant, aim and parameter, in place of the summary")
    .action(compare);
  tableCommand(
    "check",
    "a product's own FM rate, geolocation and centroid against ours",
    "a Sentinel-1 or TerraSAR-X product",
  ).action((source: string, flags: Flags) => runTable(source, flags, (mission) => checkTable(mission, flags)));
  withOutputFlags(withPluginFlag(program.command("models").description("the models and their options"))).action(models);
  withSourceFlags(program.command("init").description("a commented scenario to start from"))
    .argument("[source]", SOURCE, "geo-sar")
    .option("--out <file>", "write to a new file")
    .action(init);
  return program;
}
