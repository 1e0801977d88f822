// What steering does.
import { list } from "@sardop/core/internal";
import { curvePanel } from "@sardop/panels";
import { allRows, type Row } from "@sardop/table";
import type { ReportSection, Subject } from "../contract/section.js";
import { parameterQuantity } from "../drawing/parameters.js";
import { swathOptions } from "../drawing/swath.js";
import { peakOf, told, where } from "../sampling/findings.js";
import { dopplerPanels, steeringPanels } from "./charts.js";
import { dopplerTable } from "./table.js";

export const LAWS = { none: "Unsteered", "zero-doppler": "Steered to zero Doppler" } as const;

/** Degrees. A smaller angle is only rounding. */
const LEAST_ANGLE = 1e-9;
const INCIDENCES = [15, 25, 35, 45, 55];

export const steeringSection: ReportSection = {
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
      headline: steeringHeadline(subject, after),
      finding: `Unsteered, the centroid reaches ${told(peakOf(before, "f_dc_hz"), 5)} Hz. Steering takes up to ${told(peakOf(after, "yaw_deg"), 4)}° of yaw and ${told(peakOf(after, "pitch_deg"), 2)}° of pitch.`,
    };
  },
};

/** The largest angles of zero-Doppler steering, and those of the mission's own law where it turns otherwise. */
function steeringHeadline({ mission }: Subject, steered: readonly Row[]): string | undefined {
  const largest = (rows: readonly Row[]): string =>
    list(
      ["yaw", "pitch", "roll"].flatMap((axis) => {
        const angle = peakOf(rows, `${axis}_deg`);
        return angle > LEAST_ANGLE ? `${told(angle)}° of ${axis}` : [];
      }),
      "and",
    );
  const [exact, own] = [steered, allRows(dopplerTable(mission))].map(largest);
  const sentences = [
    exact && `Steering to zero Doppler takes up to ${exact}.`,
    own && own !== exact && `The scenario's own attitude, ${mission.scenario.attitude.model}, takes up to ${own}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

export const yawOnlySection: ReportSection = {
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
