// The commands that study a mission, with their own flags.
import { plotAperture, plotComparison, plotFocus, plotPointing, plotPolynomials } from "@sardop/report";
import {
  type ApertureOptions,
  apertureTable,
  compareTable,
  type FocusOptions,
  focusTable,
  type Override,
  type PointingOptions,
  pointingTable,
  polynomialsTable,
} from "@sardop/scenario";
import type { Command } from "commander";
import {
  collectChanges,
  type Flags,
  numberFlag,
  numbersFlag,
  recorded,
  withApertureFlags,
  withThreadsFlag,
} from "./flags.js";
import { runTable } from "./run.js";

type TableCommand = (name: string, description: string) => Command;

export function addStudies(tableCommand: TableCommand): void {
  tableCommand("compare", "two configurations over the same times")
    .requiredOption("--with <key.path=value>", "what differs in the second configuration (repeatable)", collectChanges)
    .option("--series", "a row for every instant, aim and parameter, in place of the summary")
    .action((source: string, flags: Flags & { with: Override[]; series?: boolean }) =>
      runTable(source, flags, async (first) => {
        const second = await first.vary(flags.with);
        return {
          table: compareTable(first, second, flags),
          plot: () => plotComparison(first, second),
          second,
          options: recorded(flags, ["series"]),
        };
      }),
    );

  withThreadsFlag(tableCommand("pointing", "what an error in yaw, pitch or roll does, and how large it may be"))
    .addOption(numbersFlag("--error-deg <angles>", "one angle, or yaw,pitch,roll (default: 0.05)"))
    .option("--series", "a row for every axis, instant, aim and parameter, in place of the summary")
    .addOption(numbersFlag("--sigma-deg <angles>", "run a Monte Carlo with this σ"))
    .addOption(numbersFlag("--bias-deg <angles>", "the Monte Carlo's bias (default: 0)"))
    .addOption(numberFlag("--trials <n>", "the Monte Carlo's size (default: 10000)"))
    .addOption(numberFlag("--seed <n>", "the Monte Carlo's seed (default: 1)"))
    .addOption(numberFlag("--limit-hz <hz>", "find the largest error that shifts the centroid by no more than this"))
    .action((source: string, flags: Flags & PointingOptions) =>
      runTable(
        source,
        flags,
        (mission) => ({
          table: pointingTable(mission, flags),
          plot: () => plotPointing(mission, flags),
          options: recorded(flags, ["errorDeg", "sigmaDeg", "biasDeg", "trials", "seed", "limitHz", "series"]),
        }),
        { shared: "pointing" },
      ),
    );

  withApertureFlags(tableCommand("aperture", "how long an aperture each order of range model can serve"))
    .option("--hyperbolic", "add the equivalent-squint model of low-orbit processors")
    .option("--stop-and-go", "add the error of the stop-and-go assumption")
    .addOption(numberFlag("--threshold-rad <rad>", "the two-way phase error allowed (default: π/4)"))
    .action((source: string, flags: Flags & ApertureOptions) =>
      runTable(source, flags, (mission) => ({
        table: apertureTable(mission, flags),
        plot: () => plotAperture(mission, flags),
        options: recorded(flags, ["apertureS", "resolutionM", "thresholdRad", "hyperbolic", "stopAndGo"]),
      })),
    );

  withApertureFlags(tableCommand("focus", "how a point target focuses with each order's reference function"))
    .option("--hyperbolic", "add the equivalent-squint model of low-orbit processors")
    .option("--with <key.path=value>", "what the processor believes differently (repeatable)", collectChanges)
    .option("--series", "the responses, in place of their measures")
    .addOption(numberFlag("--oversample <factor>", "multiply the sampling rate, which is enough without it"))
    .action((source: string, flags: Flags & FocusOptions & { with?: Override[] }) =>
      runTable(
        source,
        flags,
        async (mission) => {
          const assumed = flags.with && (await mission.vary(flags.with));
          const table = focusTable(mission, { ...flags, assumed });
          const options = recorded(flags, ["apertureS", "resolutionM", "oversample", "hyperbolic", "series"]);
          return { table, plot: () => plotFocus(table), second: assumed, options };
        },
        { oneInstant: true },
      ),
    );

  tableCommand("polynomials", "each parameter as a polynomial in two-way range time across the swath")
    .addOption(numberFlag("--degree <n>", "of the polynomials (default: 2)"))
    .action((source: string, flags: Flags & { degree?: number }) =>
      runTable(source, flags, (mission) => ({
        table: polynomialsTable(mission, flags),
        plot: () => plotPolynomials(mission, flags),
        options: recorded(flags, ["degree"]),
      })),
    );
}
