import {
  beamOn,
  DEPTH_AXES,
  type DepthAxis,
  depthOfFocus,
  largestPhaseError,
  phaseError,
  taylorModel,
} from "@sardop/analysis";
import type { Mission } from "@sardop/mission";
import type { Row, Table } from "@sardop/table";
import { type ApertureRequest, FLAG_MEANINGS, type Sighting } from "../sampling/range-studies.js";
import { sightingsAt, sightingTable } from "../sampling/sighting-table.js";

export const UNITS: Readonly<Record<DepthAxis, string>> = { range: "m", azimuth: "s", height: "m" };

const MEANINGS = {
  ...FLAG_MEANINGS,
  "order-too-low": "the truncated reference errs by π/4 at its own target, so no target focuses with it",
  "ground-ends": "targets focus all the way to nadir or to the horizon",
  "data-end": "targets focus as far as the orbit's or the attitude's data reach",
  unbounded: "targets focus as far as the search goes",
  "footprint-stands-still": "the beam stays on the reference, so another time hardly means another target",
};

/** A row for each instant, aim and axis. With an `order`, the reference is its Taylor polynomial. */
export function depthTable(
  mission: Mission,
  { order, ...request }: ApertureRequest & { readonly order?: number },
): Table {
  const study = sightingsAt(mission, order ?? 2, request);
  const { radar } = study.sampling;

  const alongEach = ({ t, found }: Sighting): ((axis: DepthAxis) => Row) => {
    const beam = found && beamOn(radar, t, found.seen);
    if (!found || !beam) return (): Row => (found ? { status: "no-steering" } : {});
    const { seen, history } = found;
    const { length = NaN, limit } = study.aperture(history) ?? {};
    if (limit) return () => ({ aperture_s: request.apertureS ?? null, flag: limit });
    const model = order === undefined ? undefined : taylorModel(seen, radar.setup.wavelength, order);
    const shared = {
      aperture_s: length,
      phase_error_rad: model ? largestPhaseError(history, phaseError(history, model), length) : null,
    };
    return (axis) => {
      const depth = depthOfFocus(beam, axis, length, { model });
      if (!depth) return { ...shared, flag: "order-too-low" };
      const { offset, groundOffset } = depth;
      const jump = study.jump(history, length + (axis === "azimuth" ? 2 * offset : 0));
      return {
        ...shared,
        ...(depth.limit ? { at_least: offset } : { max_offset: offset, ground_offset_m: groundOffset }),
        flag: depth.limit ?? jump ?? (depth.standsStill ? "footprint-stands-still" : null),
      };
    };
  };

  return sightingTable(study, {
    columns: [
      ...["axis", "max_offset", "at_least", "unit", "ground_offset_m", "aperture_s"],
      ...(order === undefined ? [] : ["phase_error_rad"]),
      "flag",
    ],
    meanings: MEANINGS,
    remarks: radar.setup.receiver
      ? ["Range and azimuth are the transmitter's slant range and beam time. The phase is that of the whole path."]
      : [],
    rows(sighting) {
      const along = alongEach(sighting);
      return DEPTH_AXES.map((axis) => ({ axis, unit: UNITS[axis], ...along(axis) }));
    },
  });
}
