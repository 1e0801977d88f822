import { toDegrees } from "@sardop/core";
import type { ColumnGroup } from "./group.js";

const DESCRIPTIONS = [
  {
    name: "path_m",
    label: "Two-way path",
    description:
      "With `radar.timing`, `receiver` or `effects`: the way from the transmitter over the target to the receiver, as the carrier's phase counts it.",
  },
  {
    name: "group_path_m",
    label: "Group path",
    description: "With `effects`: the two-way path that the echo's delay gives.",
  },
  {
    name: "receiver_range_m",
    label: "Receiver's range",
    description: "With `receiver`: from the target to the receiver, as it stands at the instant.",
  },
  {
    name: "bistatic_angle_deg",
    label: "Bistatic angle",
    description: "With `receiver`: at the target, between the transmitter and the receiver.",
  },
];

export const pathColumns: ColumnGroup = {
  descriptions: DESCRIPTIONS,
  offer: ({ scenario: { radar, receiver, effects } }) => ({
    columns: DESCRIPTIONS.map(({ name }) => name),
    usual: [
      ...((radar?.timing ?? receiver ?? effects) ? ["path_m"] : []),
      ...(effects ? ["group_path_m"] : []),
      ...(receiver ? ["receiver_range_m", "bistatic_angle_deg"] : []),
    ],
    filler: () => ({
      fill({ samples: { paths, slantRange } }) {
        const phase = paths?.phase ?? slantRange.map((range) => 2 * range);
        return {
          path_m: phase,
          group_path_m: paths?.group ?? phase,
          receiver_range_m: paths?.receiverRange ?? slantRange,
          bistatic_angle_deg: paths?.bistaticAngle.map(toDegrees) ?? slantRange.map((range) => 0 * range),
        };
      },
    }),
  }),
};
