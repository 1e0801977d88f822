import {
  type AzimuthSpectrum,
  azimuthSpectrum,
  bandOf,
  hasSpectrum,
  inFrequency,
  largestPhaseError,
  type RangeHistory,
  rangeTermsAt,
  rangeTermsOver,
  spectrumError,
} from "@sardop/analysis";
import { isInputError, type Series } from "@sardop/core";
import { MAX_ORDER, type Observed } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import type { Row, Table } from "@sardop/table";
import { type ApertureRequest, FLAG_MEANINGS, rangeStudy } from "../sampling/range-studies.js";
import { sightingTable } from "../sampling/sighting-table.js";
import { errorColumn, termColumns } from "./columns.js";

export const THRESHOLD = Math.PI / 4;

const MEANINGS = {
  ...FLAG_MEANINGS,
  "fm-rate-near-zero":
    "the FM rate passes through zero here, so a frequency belongs to more than one time, and the spectrum has no such expansion",
  "no-order-suffices": "no order that the orbit can give keeps the phase error within π/4",
  "too-short": "the time-bandwidth product is below 10, so stationary phase describes the spectrum poorly",
};

/** A row for each instant and aim. */
export function spectrumTable(mission: Mission, request: ApertureRequest): Table {
  const study = rangeStudy(mission, request);
  const { radar } = study.sampling;
  const { order } = mission.scenario;
  const bandwidth = mission.scenario.radar?.bandwidth_hz;
  const phases = termColumns("a", "rad", 2, order);
  const migrations = bandwidth === undefined ? [] : termColumns("migration", "m", 1, order - 1);
  const couplings = bandwidth === undefined ? [] : termColumns("coupling", "rad", 0, order - 2);
  const orders = phases.map((_, index) => index + 2);
  const overBand = [
    ...["aperture_s", "f_min_hz", "f_max_hz", ...orders.map(errorColumn), "order_needed"],
    ...(bandwidth === undefined ? [] : ["migration_m", "coupling_rad", "cubic_coupling_rad"]),
  ];

  const termCells = (t: number, seen: Observed, spectrum: AzimuthSpectrum): Row => {
    const terms = bandwidth && inFrequency(rangeTermsAt(radar, t, seen, bandwidth, order), spectrum);
    return {
      ...cellsOf(phases, spectrum.phase.slice(2)),
      ...(terms && { ...cellsOf(migrations, terms.range.slice(1)), ...cellsOf(couplings, terms.quadratic) }),
    };
  };
  const bandCells = (seen: Observed, history: RangeHistory, spectrum: AzimuthSpectrum, length: number): Row => {
    const band = bandOf(history, length);
    const errors = orders.map((each) => largestPhaseError(history, spectrumError(history, spectrum, each), length));
    const needed = orders.find((_, k) => errors[k] <= THRESHOLD) ?? higherOrder(history, seen, length);
    const sizes = bandwidth && rangeTermsOver(radar, history.t, seen, bandwidth, length);
    return {
      ...{ f_min_hz: band.min, f_max_hz: band.max, order_needed: needed ?? null },
      ...cellsOf(orders.map(errorColumn), errors),
      ...(sizes && { migration_m: sizes.migration, coupling_rad: sizes.quadratic, cubic_coupling_rad: sizes.cubic }),
      flag: study.jump(history, length) ?? (band.tooShort ? "too-short" : needed ? null : "no-order-suffices"),
    };
  };

  const isAsked = (request.apertureS ?? request.resolutionM) !== undefined;
  return sightingTable(study, {
    columns: ["f_dc_hz", ...phases, ...migrations, ...couplings, ...(isAsked ? overBand : []), "flag"],
    meanings: MEANINGS,
    remarks: radar.setup.effects?.length
      ? [
          "The phase at another range frequency is s·Φ(f/s) only without an effect that depends on frequency, such as the ionosphere. The migration and coupling terms of radar.bandwidth_hz include any such effect.",
        ]
      : [],
    rows({ t, found }) {
      if (!found) return [{}];
      const { seen, history } = found;
      const aperture = study.aperture(history);
      const length = aperture?.limit ? undefined : aperture?.length;
      const known = { f_dc_hz: seen.doppler[0], aperture_s: request.apertureS ?? length ?? null };
      if (!hasSpectrum(history, length)) return [{ ...known, flag: "fm-rate-near-zero" }];
      const spectrum = azimuthSpectrum(seen);
      const further = length ? bandCells(seen, history, spectrum, length) : { flag: aperture?.limit ?? null };
      return [{ ...known, ...termCells(t, seen, spectrum), ...further }];
    },
  });
}

function cellsOf(columns: readonly string[], values: Series): Row {
  return Object.fromEntries(columns.map((name, k) => [name, values[k]]));
}

/** The lowest order above that of `seen` that suffices, as far as the orbit has derivatives. */
function higherOrder(history: RangeHistory, { target, doppler }: Observed, length: number): number | undefined {
  for (let order = doppler.length + 1; order <= MAX_ORDER; order++) {
    let seen;
    try {
      seen = history.radar.observe(history.t, { target }, { order });
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
    if (seen?.status !== "ok") return undefined;
    const error = spectrumError(history, azimuthSpectrum(seen), order);
    if (Math.abs(error(length / 2)) <= THRESHOLD && largestPhaseError(history, error, length) <= THRESHOLD)
      return order;
  }
  return undefined;
}
