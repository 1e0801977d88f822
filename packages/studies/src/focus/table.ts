import { type Focus, type FocusPlan, MAX_FOCUS_SAMPLES, planFocus, type RangeModel } from "@sardop/analysis";
import { InputError } from "@sardop/core";
import type { Observation, Observed, Radar } from "@sardop/doppler";
import { aimsOf, type Mission, radarOf } from "@sardop/mission";
import { type Row, rowTable, type Table, type TableOptions } from "@sardop/table";
import { refuseOption, requireOptions } from "../contract/options.js";
import { isPastNadir, mirrored } from "../sampling/look-side.js";
import { type ApertureRequest, FLAG_MEANINGS, rangeStudy, type Sighting } from "../sampling/range-studies.js";
import { Tally } from "../sampling/tally.js";
import { FOCUS_COLUMNS } from "./columns.js";
import { FOCUS_OPTIONS } from "./options.js";

export interface FocusOptions extends ApertureRequest {
  /** The configuration that the processor believes in, and makes its references from. Default: the true one. */
  readonly assumed?: Mission;
  /** Multiplies the sampling rate, which is enough without it. */
  readonly oversample?: number;
  /** Gives the responses in place of their measures. */
  readonly series?: boolean;
}

export interface FocusTable extends Table {
  /** Both views in full, from one computation. */
  readonly measures: Table;
  readonly responses: Table;
}

interface Job {
  /** The leading cells of each model's row. */
  readonly rows: readonly Row[];
  readonly plan?: FocusPlan;
  /** The rows that the plan's models belong to. */
  readonly planned?: readonly number[];
  results?: (Focus | undefined)[];
}

const MEASURES = [
  ...["peak_loss_db", "pslr_db", "islr_db", "resolution_m", "width_3db_m", "peak_shift_m", "peak_shift_s"],
  ...["aperture_s", "bandwidth_hz", "flag"],
];
const MEANINGS = {
  ...FLAG_MEANINGS,
  "too-short": "the time-bandwidth product is below 10, so there is nothing to compress",
  "no-overlap": "the reference's band misses the signal's",
};
/** A few minutes' computing. */
const MOST = { samples: 2 ** 28, apertures: 2000 };

/** A row for each instant, aim and model: how a point target's true signal focuses with that model's reference. */
export function focusTable(mission: Mission, options: TableOptions & FocusOptions = {}): FocusTable {
  const { assumed, oversample, apertureS, resolutionM } = options;
  if (apertureS === undefined && resolutionM === undefined) {
    refuseOption("focus", "It needs an aperture.", "Add --aperture-s SECONDS or --resolution-m METRES.");
  }
  requireOptions(FOCUS_OPTIONS, options);
  const lower = assumed && assumed.scenario.order < mission.scenario.order;
  const study = rangeStudy(
    lower ? { ...mission, scenario: { ...mission.scenario, order: assumed.scenario.order } } : mission,
    options,
  );
  const { wavelength } = study.sampling.radar.setup;
  const believed = assumed && processorView(mission, study.sampling.radar, assumed);

  const jobFor = (sighting: Sighting): Job => {
    const { lead, found } = sighting;
    const marked = (cells: Row): Job => ({ rows: study.labels.map((label) => ({ ...lead, ...label, ...cells })) });
    const aperture = found && study.aperture(found.history);
    if (!aperture) return marked({});
    if (aperture.limit) return marked({ aperture_s: apertureS ?? null, flag: aperture.limit });
    const seen = believed?.(sighting, found.seen) ?? found.seen;
    if (seen.status !== "ok") return marked({ status: seen.status });
    // A model holds the Doppler parameters that it was given, whichever wavelength they were worked out for.
    const models = study.models(seen, wavelength);
    const plan = planFocus(
      found.history,
      models.filter((model): model is RangeModel => !!model),
      aperture.length,
      { oversample },
    );
    if (typeof plan === "string") return marked({ aperture_s: aperture.length, flag: plan });
    const { rows } = marked({
      aperture_s: aperture.length,
      bandwidth_hz: plan.bandwidth,
      flag: study.jump(found.history, aperture.length),
    });
    return { rows, plan, planned: models.flatMap((model, index) => (model ? [index] : [])) };
  };
  const jobs: Job[] = [];
  for (const sighting of study.sightings()) {
    if (jobs.push(jobFor(sighting)) > MOST.apertures) tooLarge(`more than ${MOST.apertures} apertures`);
  }
  const sizes = jobs.map(({ plan, planned }) => (plan?.samples ?? 0) * (planned?.length ?? 0));
  const [largest, total] = [
    Math.max(0, ...jobs.map(({ plan }) => plan?.samples ?? 0)),
    sizes.reduce((sum, size) => sum + size, 0),
  ];
  if (largest > MAX_FOCUS_SAMPLES) {
    throw new InputError(
      `One aperture needs ${millions(largest)} samples, and the limit is ${millions(MAX_FOCUS_SAMPLES)}.`,
      {
        fix: "Shorten it, or ask for a coarser resolution.",
      },
    );
  }
  if (total > MOST.samples)
    tooLarge(`${millions(total)} samples in ${jobs.length} apertures, and the limit is ${millions(MOST.samples)}`);

  function* focused(): Generator<[Row, Focus | undefined]> {
    let done = 0;
    for (const [number, job] of jobs.entries()) {
      job.results ??= job.plan?.run((share) => {
        mission.progress((done + share * sizes[number]) / total);
      });
      done += sizes[number];
      for (const [index, row] of job.rows.entries()) {
        const place = job.planned?.indexOf(index);
        const result = place === undefined ? undefined : job.results?.[place];
        const lacking = place !== undefined && !result && { flag: place < 0 ? "no-such-model" : "no-overlap" };
        yield [{ ...row, ...lacking }, result];
      }
    }
  }
  function* measureRows(): Generator<Row> {
    for (const [row, result] of focused()) yield { ...row, ...(result && measureCells(result)) };
  }
  function* responseRows(): Generator<Row> {
    for (const [row, result] of focused()) {
      yield* result?.cut.map(([from_peak_m, level_db]) => ({ ...row, from_peak_m, level_db })) ?? [row];
    }
  }
  const tally = new Tally(MEANINGS);
  const view =
    (own: readonly string[], rows: () => Iterable<Row>) =>
    (chosen: TableOptions): Table => ({
      ...rowTable([...study.columns, ...own], () => tally.watch(rows()), chosen),
      descriptions: FOCUS_COLUMNS,
    });
  const [measures, responses] = [view(MEASURES, measureRows), view(["from_peak_m", "level_db", "flag"], responseRows)];
  return {
    ...(options.series ? responses : measures)(options),
    measures: measures({}),
    responses: responses({}),
    remarks: () => [...study.sampling.remarks(), ...tally.remarks()],
  };
}

/** A processor measures a target's time and its echo's delay, and knows its side. The rest follows from what it believes. */
function processorView(
  mission: Mission,
  real: Radar,
  assumed: Mission,
): (sighting: Sighting, truth: Observed) => Observation {
  const placed = ({ scenario }: Mission): string => JSON.stringify({ ...scenario.aim, height_m: 0, squint_deg: 0 });
  if (placed(mission) !== placed(assumed)) {
    assumed.refuse(
      ["aim"],
      "cannot move, because the reference is made for the true target's range.",
      "Change only its height_m or squint_deg.",
    );
  }
  const [radar, { aims }] = [radarOf(assumed), aimsOf(assumed)];
  const { order } = assumed.scenario;
  return ({ t, aim }, truth) => {
    if ("targets" in aims) return radar.observe(t, aim, { order });
    const facing = isPastNadir(real, t, aim, truth) ? mirrored(radar) : radar;
    return atDelayOf(truth, (slantRange) =>
      facing.observe(t, { slantRange, height: aims.height, squint: aims.squint }, { order }),
    );
  };
}

/** Metres of path within which two echoes count as arriving together. */
const SAME_DELAY = 1e-5;

/** The place whose echo is believed to arrive when the true one does, by the secant method from the true slant range. */
function atDelayOf(truth: Observed, believedAt: (slantRange: number) => Observation): Observation {
  const pathOf = ({ path, slantRange }: Observed): number => path?.group ?? 2 * slantRange;
  let [range, slope] = [truth.slantRange, 2];
  let seen = believedAt(range);
  for (let round = 0; round < 30; round++) {
    if (seen.status !== "ok" || !(seen.path ?? truth.path)) return seen;
    const miss = pathOf(seen) - pathOf(truth);
    if (Math.abs(miss) < SAME_DELAY) return seen;
    const step = -miss / slope;
    if (!(range + step > 0 && Number.isFinite(step))) break;
    seen = believedAt((range += step));
    if (seen.status === "ok") slope = (pathOf(seen) - pathOf(truth) - miss) / step;
  }
  return { status: "misses-earth" };
}

function measureCells({ peakLoss, pslr, islr, resolution, width, shift, shiftTime }: Focus): Row {
  return {
    ...{ peak_loss_db: peakLoss, pslr_db: pslr, islr_db: islr, resolution_m: resolution, width_3db_m: width },
    ...{ peak_shift_m: shift, peak_shift_s: shiftTime },
  };
}

function millions(count: number): string {
  return `${Number((count / 1e6).toPrecision(3))} million`;
}

function tooLarge(size: string): never {
  throw new InputError(`This request takes ${size}.`, { fix: "Ask for fewer instants, like --set time.at_s=21545." });
}
