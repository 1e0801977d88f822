// What every view rests on: the parameters over time, the tracks, and the comparison with the pinned configuration.
import { differencePanels, dopplerPanels, headingOf } from "@sardop/charts";
import { chartable, swathOptions } from "@sardop/report";
import {
  atInstants,
  compareTable,
  dopplerTable,
  eachAim,
  type Mission,
  orbitTable,
  type Row,
  rowsOf,
} from "@sardop/scenario";
import type { History, Section, Setup, Trace } from "../protocol.js";
import { equivalentsOf } from "./equivalents.js";
import { faultOf } from "./fault.js";
import { type Bench, open, openPinned } from "./missions.js";
import { overlaid } from "../overlay.js";

const TRACK_POINTS = 2000;

interface Comparison {
  readonly trace?: Trace;
  readonly sections: readonly Section[];
  readonly notes: readonly string[];
}

export async function historyOf(setup: Setup, bench: Bench): Promise<History> {
  const { mission, notes } = await open(setup.scenario, setup.files, bench);
  const shown = chartable(mission);
  const table = dopplerTable(shown);
  const all = [...rowsOf(table)];
  const aims = eachAim(shown);
  const chosen = aims[Math.min(setup.aim, aims.length - 1)];
  const rows = aims.length === 1 ? all : [...rowsOf(dopplerTable(chosen))];
  const instants = rows.map((row) => Number(row.t_s));
  const present = { rows, nadir: rows.length > 0 ? nadirOf(atInstants(chosen, instants)) : [] };
  const { trace: pinned, ...comparison } = await compare(setup, mission, chosen, instants, bench);

  const options = swathOptions(mission);
  const ofAim = overlaid(rows, pinned?.rows);
  const caption = aims.length > 1 ? `For ${aimName(chosen)}.` : undefined;
  const said = [...notes(), ...(table.remarks?.() ?? [])];
  return {
    resolved: mission.scenario,
    satellite: mission.name,
    hasProduct: mission.product !== undefined,
    aims: aims.map(aimName),
    present,
    pinned,
    track: options.points ? wholeTrack(mission) : present.nadir,
    doppler: {
      sections: [
        pinned
          ? { title: "Doppler parameters", caption, panels: dopplerPanels(ofAim, { ...options, aim: null }) }
          : { title: "Doppler parameters", panels: dopplerPanels(all, options) },
        ...comparison.sections,
      ],
      notes: [...said, ...comparison.notes],
    },
    equivalents: equivalentsOf(mission, rows),
  };
}

/** A fault in the pinned configuration costs the comparison, and not the present result. */
async function compare(
  setup: Setup,
  mission: Mission,
  chosen: Mission,
  instants: number[],
  bench: Bench,
): Promise<Comparison> {
  try {
    const pinned = instants.length > 0 ? await openPinned(setup, mission, instants, bench) : undefined;
    if (!pinned) return { sections: [], notes: [] };
    const aims = eachAim(pinned.mission);
    const [first, second] = [aims[Math.min(setup.aim, aims.length - 1)], atInstants(chosen, instants)];
    const summary = compareTable(first, second, {
      columns: ["parameter", "max_difference", "at_t_s", "percent_of_peak"],
    });
    const series = [
      ...rowsOf(compareTable(first, second, { series: true, columns: ["t_s", "parameter", "difference"] })),
    ];
    const aimed =
      aimName(first) === aimName(second) ? undefined : `Pinned: ${aimName(first)}. Present: ${aimName(second)}.`;
    const panels = differencePanels(series, { ...swathOptions(mission), aim: null });
    return {
      trace: { rows: [...rowsOf(dopplerTable(first))], nadir: nadirOf(first) },
      sections: [{ title: "Present minus pinned", caption: aimed, panels, rows: [...rowsOf(summary)] }],
      notes: [...pinned.notes(), ...(summary.remarks?.() ?? []).filter((remark) => !remark.startsWith("Eq. 42"))],
    };
  } catch (error) {
    return { sections: [], notes: [`The pinned configuration cannot be shown. ${faultOf(error).message}`] };
  }
}

function wholeTrack(mission: Mission): Row[] {
  const [{ start, stop }, { gaps = [] }] = [mission.times, mission.orbit];
  const instants = Array.from({ length: TRACK_POINTS }, (_, k) => start + ((stop - start) * k) / TRACK_POINTS);
  return nadirOf(
    atInstants(
      mission,
      instants.filter((t) => !gaps.some((gap) => t > gap.start && t < gap.stop)),
    ),
  );
}

function nadirOf(mission: Mission): Row[] {
  return [...rowsOf(orbitTable(mission, { columns: ["t_s", "lat_deg", "lon_deg", "height_m"], frame: "earth-fixed" }))];
}

function aimName({ scenario: { aim = {} } }: Mission): string {
  const target = aim.targets?.[0];
  if (target) return `${target.lat_deg}° N, ${target.lon_deg}° E`;
  const column = (["elevation_deg", "incidence_deg"] as const).find((name) => name in aim) ?? "slant_range_m";
  const { label, unit } = headingOf(column);
  return `${label.replace("_", " ")} ${Number(Number(aim[column]).toPrecision(8))}${unit === "deg" ? "°" : ` ${unit}`}`;
}
