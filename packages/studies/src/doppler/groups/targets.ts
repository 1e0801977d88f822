import { toDegrees } from "@sardop/core";
import { labelOf } from "@sardop/document";
import { looksAt } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import { TARGET_COLUMN } from "../../sampling/columns.js";
import { namesTargets, targetAt } from "../../sampling/targets.js";
import type { ColumnGroup, Offer } from "./group.js";

const LOOK_COLUMNS = [
  {
    name: "side",
    label: "Side",
    text: true,
    description:
      "With `target`: whether it lies to the `left` or the `right` of the satellite's motion over the ground.",
  },
  {
    name: "heading_deg",
    label: "Heading",
    description:
      "With `target`: the direction of that motion in the target's horizontal plane, clockwise from north, from −180° to 180°.",
  },
  {
    name: "look_azimuth_deg",
    label: "Look azimuth",
    description:
      "With `target`: the direction from the target to the satellite, clockwise from north, from 0° to 360°.",
  },
];

function offered(mission: Mission, names: readonly string[]): Pick<Offer, "columns" | "usual"> {
  const { targets, pixels } = mission.scenario.aim ?? {};
  return { columns: (targets ?? pixels) ? names : [], usual: namesTargets(mission) ? names : [] };
}

export const targetNameColumn: ColumnGroup = {
  descriptions: [TARGET_COLUMN],
  offer: (mission) => ({
    ...offered(mission, [TARGET_COLUMN.name]),
    leads: true,
    filler: (_, { aimed }) => ({
      fill: ({ count, aimOf }) => ({
        target: Array.from({ length: count }, (_, row) => labelOf(aimed.targets, aimOf(row))),
      }),
    }),
  }),
};

export const lookColumns: ColumnGroup = {
  descriptions: LOOK_COLUMNS,
  offer: (mission) => ({
    ...offered(
      mission,
      LOOK_COLUMNS.map(({ name }) => name),
    ),
    filler: (_, { radar, aimed }) => ({
      fill({ slot, count, samples: { status }, timeOf, aimOf }) {
        const { side, heading, azimuth } =
          slot.looks ??
          looksAt(
            radar,
            Array.from({ length: count }, (_, row) => targetAt(aimed, aimOf(row))),
            new Float64Array(count).map((_, row) => timeOf(row)),
          );
        const inDegrees = (angle: number, row: number): number => (status[row] === 0 ? toDegrees(angle) : NaN);
        return {
          side: Array.from(side, (sign, row) => (status[row] !== 0 ? null : sign > 0 ? "right" : "left")),
          heading_deg: heading.map(inDegrees),
          look_azimuth_deg: azimuth.map(inDegrees),
        };
      },
    }),
  }),
};
