import { highestPrf, MAX_RANKS, type PrfBand, type PrfWindow, prfWindows } from "@sardop/analysis";
import type { Mission } from "@sardop/mission";
import { type Row, rowTable, type Table } from "@sardop/table";
import { refuseOption } from "../contract/options.js";
import { told } from "../sampling/findings.js";
import { refusePath } from "../sampling/path-keys.js";
import { type Swath, swathsOf } from "./swaths.js";

export interface Search extends Swath {
  readonly bounds: Partial<PrfBand>;
  readonly windows: readonly PrfWindow[];
}

export function searchPrfs(mission: Mission, bounds: Partial<PrfBand>): Search[] {
  const { min = 0, max = Infinity } = bounds;
  if (max <= min) refuseOption("--to-hz", `${max} is not above --from-hz.`, `Give more than ${min}.`);
  // A receiver apart from the transmitter is not blinded by the pulses, so its limits are of another kind.
  refusePath(mission, "prf", ["receiver"]);
  return swathsOf(mission).map((swath) => {
    const { echoes, pulse } = swath;
    const ranks = Math.ceil((Math.min(max, highestPrf(echoes, pulse)) - min) * echoes.near);
    if (ranks >= MAX_RANKS) {
      const fix = `Give at most ${Math.floor(min + (MAX_RANKS - 1) / echoes.near)}, or raise --from-hz.`;
      refuseOption("--to-hz", `The search holds ${ranks} ranks, and the limit is ${MAX_RANKS}.`, fix);
    }
    return { ...swath, bounds, windows: prfWindows(echoes, pulse, bounds) };
  });
}

/** A row for each window of each swath. */
export function prfTable(mission: Mission, bounds: Partial<PrfBand>): Table {
  const searches = searchPrfs(mission, bounds);
  const columns = [
    ...(searches.length > 1 ? ["swath"] : []),
    ...["prf_min_hz", "prf_max_hz", "rank", "nadir_echo"],
    ...(mission.scenario.radar?.antenna ? ["doppler_bandwidth_hz", "below_bandwidth"] : []),
    "flag",
  ];
  return { ...rowTable(columns, () => searches.flatMap(rowsOf)), remarks: () => searches.flatMap(remarksOn) };
}

function rowsOf({ name, windows, bandwidth, missed }: Search): Row[] {
  return windows.map(({ min, max, rank, nadirEcho }) => ({
    ...{ swath: name ?? null, prf_min_hz: min, prf_max_hz: max, rank, nadir_echo: Number(nadirEcho) },
    doppler_bandwidth_hz: bandwidth ?? null,
    below_bandwidth: bandwidth === undefined ? null : Math.max(0, Math.min(1, (bandwidth - min) / (max - min))),
    flag: missed.count > 0 ? "part-of-swath" : null,
  }));
}

function remarksOn({ name, echoes, pulse, windows, bandwidth = 0, missed, shown }: Search): string[] {
  const micro = (seconds: number): string => `${told(seconds * 1e6, 4)} µs`;
  const usable = windows.some(({ max }) => max > bandwidth);
  const remarks = [
    usable
      ? ""
      : `No window is found${windows.length > 0 ? ` above the Doppler bandwidth of ${told(bandwidth, 4)} Hz` : ""}. Over all the aims and times the echo's delay varies by ${micro(echoes.far - echoes.near)}, so with a pulse of ${micro(pulse.length)} no PRF above ${told(highestPrf(echoes, pulse), 4)} Hz can serve. A shorter time or a narrower swath allows more.`,
    shown.least === shown.most
      ? "The swath is a single aim. To give it a width, list its near and far edges in aim."
      : "",
    missed.count > 0
      ? `In ${missed.count} of ${missed.of} sightings the aim or an edge of its beam has no target, so the windows are marked part-of-swath: they serve the rest.`
      : "",
  ];
  return remarks.filter(Boolean).map((remark) => (name === undefined ? remark : `${name}: ${remark}`));
}
