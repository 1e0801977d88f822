import {
  type Aperture,
  apertureLimit,
  largestPhaseError,
  longestAperture,
  type PhaseError,
  phaseError,
  planFocus,
  type RangeHistory,
  stopAndGo,
  taylorModel,
} from "@sardop/analysis";
import { isInputError } from "@sardop/core";
import { MAX_ORDER } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import { type Row, rowTable, type Table, type TableOptions } from "@sardop/table";
import { requireOptions } from "../contract/options.js";
import { type ApertureRequest, FLAG_MEANINGS, rangeStudy, type Sighting } from "../sampling/range-studies.js";
import { Tally } from "../sampling/tally.js";
import { APERTURE_COLUMNS } from "./columns.js";
import { APERTURE_OPTIONS } from "./options.js";

export interface ApertureOptions extends ApertureRequest {
  /** The two-way phase error that is allowed. Default π/4. */
  readonly thresholdRad?: number;
  /** Adds two rows for the stop-and-go assumption: with a pulse timed when it is sent, and in mid-flight. */
  readonly stopAndGo?: boolean;
}

const STOP_AND_GO = [
  ["stop-and-go", "sent"],
  ["stop-and-go-mid", "mid-flight"],
] as const;

const LIT_THROUGHOUT =
  "An aperture that is longer than the dwell, which `beam` gives, needs a spotlight to keep its target lit.";

const MEANINGS = {
  ...FLAG_MEANINGS,
  "no-order-suffices": "no order that the orbit can give keeps the phase error within the threshold",
};

/** A row for each instant, aim and model: the longest aperture, and how the model fares over one that is asked for. */
export function apertureTable(mission: Mission, options: TableOptions & ApertureOptions = {}): Table {
  const { thresholdRad: threshold = Math.PI / 4, apertureS, resolutionM } = options;
  requireOptions(APERTURE_OPTIONS, options);
  const study = rangeStudy(mission, options);
  const { wavelength } = study.sampling.radar.setup;
  const timings = options.stopAndGo ? STOP_AND_GO : [];
  const labels = [...study.labels, ...timings.map(([model]) => ({ model }))];
  const asked = resolutionM === undefined ? "aperture_s" : "integration_time_s";
  const further = (apertureS ?? resolutionM) ? [asked, "phase_error_rad", "order_needed", "aperture_flag"] : [];

  const rowsFor = (sighting: Sighting): Row[] => {
    const { lead, found } = sighting;
    if (!found) return labels.map((label) => ({ ...lead, ...label }));
    const { seen, history } = found;
    const wanted = study.aperture(history);
    const length = wanted?.limit ? undefined : wanted?.length;
    const jump = length && study.jump(history, length);
    const shared = {
      [asked]: apertureS ?? length ?? null,
      aperture_flag: wanted?.limit ?? null,
      ...(length && orderCells(sighting, history, length, threshold)),
      ...(jump && { aperture_flag: jump }),
    };
    const cells = (own: RangeHistory, error: PhaseError): Row => {
      const reached = longestAperture(own, error, threshold);
      const longest = longestCells(reached, study.jump(own, reached.length));
      if (!length) return longest;
      const cut = own !== history && apertureLimit(own, length);
      return cut
        ? { ...longest, aperture_flag: cut }
        : { ...longest, phase_error_rad: largestPhaseError(own, error, length) };
    };
    const results = [
      ...study
        .models(seen, wavelength)
        .map((model) => (model ? cells(history, phaseError(history, model)) : { flag: "no-such-model" })),
      ...timings.map(([, pulseTime]) => stopAndGo(history, pulseTime)).map((each) => cells(each.history, each.error)),
    ];
    return results.map((result, index) => ({ ...lead, ...labels[index], ...shared, ...result }));
  };

  function* rows(): Generator<Row> {
    for (const sighting of study.sightings()) yield* rowsFor(sighting);
  }
  const tally = new Tally(MEANINGS);
  return {
    ...rowTable(
      [...study.columns, "longest_aperture_s", "at_least_s", "flag", ...further],
      () => tally.watch(rows()),
      options,
    ),
    descriptions: APERTURE_COLUMNS,
    remarks: () => [
      ...study.sampling.remarks(),
      ...tally.remarks(),
      ...(further.length > 0 && mission.scenario.radar?.antenna ? [LIT_THROUGHOUT] : []),
    ],
  };
}

/** Where the search was cut short, the length is only a bound, and must not pass for the answer. */
function longestCells({ length, limit }: Aperture, jump: string | null): Row {
  const known = limit === undefined || limit === "horizon";
  return { [known ? "longest_aperture_s" : "at_least_s"]: length, flag: limit ?? jump };
}

/** The lowest order that suffices, which may lie above the scenario's. */
function orderCells({ t, aim, found }: Sighting, history: RangeHistory, length: number, threshold: number): Row {
  const { radar } = history;
  const flag = planFocus(history, [], length) === "fm-rate-near-zero" ? "fm-rate-near-zero" : null;
  for (let order = 2; order <= MAX_ORDER; order++) {
    let seen;
    try {
      seen = found && order <= found.seen.doppler.length ? found.seen : radar.observe(t, aim, { order });
    } catch (error) {
      if (isInputError(error)) break;
      throw error;
    }
    if (seen.status !== "ok") break;
    const error = phaseError(history, taylorModel(seen, radar.setup.wavelength, order));
    if (Math.abs(error(length / 2)) > threshold) continue;
    if (largestPhaseError(history, error, length) <= threshold) return { order_needed: order, aperture_flag: flag };
  }
  return { aperture_flag: "no-order-suffices" };
}
