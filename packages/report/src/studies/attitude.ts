// What steering does, and what a pointing error undoes.
import { curvePanel, dopplerPanels, parameterQuantity, pointingPanels, steeringPanels } from "@sardop/charts";
import { dopplerTable, pointingTable, roundingOf, type Row } from "@sardop/scenario";
import { allRows, swathOptions } from "../plots.js";
import { peakOf, type Study, told, where } from "./study.js";

export const LAWS = { none: "Unsteered", "zero-doppler": "Steered to zero Doppler" } as const;

const INCIDENCES = [15, 25, 35, 45, 55];

export const steeringStudy: Study = {
  id: "steering",
  title: "The parameters before and after steering",
  method:
    "The steering turns the antenna's elevation plane perpendicular to the Earth-relative velocity, by the yaw and pitch that are shown last.",
  async run(subject) {
    const rows: Row[] = [];
    for (const [model, curve] of Object.entries(LAWS)) {
      rows.push(
        ...allRows(dopplerTable(await subject.vary(`attitude={model: ${model}}`))).map((row) => ({ curve, ...row })),
      );
    }
    const [before, after] = Object.values(LAWS).map((curve) => where(rows, { curve }));
    return {
      rows,
      panels: [...dopplerPanels(rows, swathOptions(subject.mission)), ...steeringPanels(after)],
      finding: `Unsteered, the centroid reaches ${told(peakOf(before, "f_dc_hz"), 5)} Hz. Steering takes up to ${told(peakOf(after, "yaw_deg"), 4)}° of yaw and ${told(peakOf(after, "pitch_deg"), 2)}° of pitch.`,
    };
  },
};

export const yawOnlyStudy: Study = {
  id: "yaw-only",
  title: "What yaw-only steering leaves",
  method:
    "The centroid across a wide swath under the classic law, which has no pitch to follow an eccentric orbit's climb and fall.",
  async run(subject) {
    const rows: Row[] = [];
    for (const law of ["yaw-steering", "zero-doppler"]) {
      const mission = await subject.vary(`attitude={model: ${law}}`, "order=1");
      const swath = { ...mission, scenario: { ...mission.scenario, aim: { incidence_deg: INCIDENCES } } };
      rows.push(
        ...allRows(dopplerTable(swath, { columns: ["t_s", "incidence_deg", "f_dc_hz"] })).map((row) => ({
          law,
          ...row,
        })),
      );
    }
    const [classic, exact] = ["yaw-steering", "zero-doppler"].map((law) => where(rows, { law }));
    const curve = ({ law, incidence_deg }: Readonly<Partial<Row>>): string =>
      law === "zero-doppler" ? "Exact, any incidence" : `Yaw only, ${incidence_deg}°`;
    return {
      rows,
      panels: [curvePanel(rows, "f_dc_hz", parameterQuantity("f_dc_hz"), { curve })],
      finding: `From ${INCIDENCES[0]}° to ${INCIDENCES.at(-1)}° of incidence, yaw-only steering leaves up to ${told(peakOf(classic, "f_dc_hz"))} Hz, and exact steering ${told(peakOf(exact, "f_dc_hz"))} Hz.`,
    };
  },
};

export const pointingErrorStudy: Study = {
  id: "pointing",
  title: "Pointing errors of 0.05°",
  method:
    "Each parameter's shift for an error on each axis and on all three, and how far the beam's target moves. The errors are all positive, so yaw and pitch may partly cancel.",
  run({ mission }) {
    const rows = allRows(pointingTable(mission, { series: true }));
    const floor = roundingOf(mission).f_dc_hz;
    const shifts = ["yaw", "pitch", "roll"].map((axis) => {
      const shift = peakOf(where(rows, { axis, parameter: "f_dc_hz" }), "shift");
      return `${told(shift < floor ? 0 : shift, 4)} Hz for ${axis}`;
    });
    const worst = where(allRows(pointingTable({ ...mission, scenario: { ...mission.scenario, order: 1 } })), {
      axis: "all",
    });
    return Promise.resolve({
      rows,
      panels: pointingPanels(rows, roundingOf(mission)),
      finding: `The centroid shifts by up to ${shifts.join(", ")}, and by ${told(peakOf(worst, "any_sign_shift"), 4)} Hz for all three with the worst signs.`,
    });
  },
};
