import { steeringPanels, swathPanel } from "@sardop/charts";
import { overlaid } from "../overlay.js";
import type { History, Sheet } from "../protocol.js";

const GEOMETRY = [
  ["slant_range_m", { label: "Slant range", unit: "m", rounding: 1e-6 }],
  ["incidence_deg", { label: "Incidence", unit: "°", rounding: 1e-9 }],
] as const;

/** The steering view, which the history's rows already hold. */
export function steeringSheet({ present, pinned, resolved, doppler }: History): Sheet {
  const rows = overlaid(present.rows, pinned?.rows);
  if (rows.length === 0) return { sections: [], notes: doppler.notes };
  const drawn = { aim: null, points: resolved.time.zero_doppler === true || resolved.time.doppler_hz !== undefined };
  return {
    sections: [
      resolved.aim?.targets
        ? { title: "Steering angles", caption: "Fixed targets ignore the attitude. Aim a beam to see its angles." }
        : { title: "Steering angles", caption: "Any pointing error is included.", panels: steeringPanels(rows) },
      { title: "The target", panels: GEOMETRY.map(([column, quantity]) => swathPanel(rows, column, quantity, drawn)) },
    ],
    notes: doppler.notes,
  };
}
