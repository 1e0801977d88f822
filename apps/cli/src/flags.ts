import { InputError } from "@sardop/core";
import { list } from "@sardop/core/internal";
import { type Override, parseOverride } from "@sardop/scenario";
import { type Command, Option } from "commander";

export interface SourceFlags {
  /** `--set` and its short forms, in the order given. */
  readonly changes?: readonly Override[];
}

export interface OutputFlags {
  readonly format?: string;
  readonly columns?: readonly string[];
  readonly out?: string;
  readonly plot?: string;
  readonly threads?: number | "auto";
}

export type Flags = SourceFlags & OutputFlags;

export const FORMATS = ["table", "csv", "json", "npy", "nc", "geojson"] as const;

const MOST_THREADS = 256;

const SHORT_FORMS = [
  ["--orbit <model>", "orbit.model", "swap the orbit model"],
  ["--orbit-file <file>", "orbit.file", "take the orbit from this file or folder; several are joined (repeatable)"],
  ["--targets <file>", "aim.targets.file", "aim at the targets in this CSV, GeoJSON, KML or KMZ file"],
  ["--earth <model>", "earth.model", "swap the Earth model"],
  ["--attitude <model>", "attitude.model", "swap the attitude law"],
  ["--order <n>", "order", "the number of Doppler parameters, 1 to 12"],
] as const;

/** For help alone, since plugins are taken from the arguments before these are parsed. */
export function withPluginFlag(command: Command): Command {
  return command.option("--plugin <module>", "load more plugins from a .js or .ts file, or a package (repeatable)");
}

/** `taken` are the short forms that the command has another use for. */
export function withSourceFlags(command: Command, taken: readonly string[] = []): Command {
  const change = (prefix: string, flag: string) => (text: string) => {
    const { changes = [] } = command.opts<SourceFlags>();
    const next = parseOverride(prefix + text, flag);
    const earlier = flag === "--orbit-file" ? changes.findLast(({ place }) => place.source === flag) : undefined;
    const value = earlier ? [earlier.value, next.value].flat() : next.value;
    command.setOptionValue("changes", [...changes.filter((each) => each !== earlier), { ...next, value }]);
    return text;
  };
  command.option("--set <key.path=value>", "change a scenario key; null removes it (repeatable)", change("", "--set"));
  for (const [flags, key, description] of SHORT_FORMS) {
    const [flag] = flags.split(" ");
    if (!taken.includes(flag)) command.option(flags, description, change(`${key}=`, flag));
  }
  return withPluginFlag(command);
}

/** `endings` are those of further formats that the command writes. */
export function withOutputFlags(command: Command, endings: readonly string[] = []): Command {
  const files = list([...FORMATS.slice(1), ...endings].map((ending) => `.${ending}`));
  const names = (text: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...text.split(",").map((name) => name.trim()),
  ];
  return command
    .addOption(
      new Option("--format <format>", "a table for people, or exact CSV, JSON, NumPy, NetCDF or GeoJSON").choices(
        FORMATS,
      ),
    )
    .option("--columns <a,b>", "only these columns, in this order", names)
    .option("--out <file>", `write to a ${files} file, whole or not at all`);
}

export function withPlotFlag(command: Command): Command {
  return command.option("--plot <file>", "also draw a chart, as .svg or .png", (path) => {
    if (/\.(svg|png)$/i.test(path)) return path;
    throw new InputError(`${path} is not named as SVG or PNG.`, {
      place: { source: "--plot" },
      fix: "End it in .svg or .png.",
    });
  });
}

export function withThreadsFlag(command: Command): Command {
  return command.option(
    "--threads <n>",
    "a number, or auto: up to eight, once the work proves long (default)",
    (text) => {
      if (text === "auto") return text;
      if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_THREADS) return Number(text);
      throw new InputError(`${JSON.stringify(text)} is no number of threads.`, {
        place: { source: "--threads" },
        fix: `Give 1 to ${MOST_THREADS}, or auto.`,
      });
    },
  );
}

export function withPortFlag(command: Command): Command {
  return command.option("--port <n>", "on 127.0.0.1; 0 takes any (default: 7273, or any if that is in use)", (text) => {
    if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
    throw new InputError(`${JSON.stringify(text)} is no port.`, {
      place: { source: "--port" },
      fix: "Give 0 to 65535.",
    });
  });
}
