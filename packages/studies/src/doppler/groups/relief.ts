import type { ColumnGroup } from "./group.js";

const COLUMNS = ["solutions", "shadow"];

export const reliefColumns: ColumnGroup = {
  descriptions: [
    {
      name: "solutions",
      label: "Ground points at this range",
      description:
        "With a terrain: how many ground points share the row's range. More than 1 is layover. An aim by range takes the one nearest the ground track.",
    },
    {
      name: "shadow",
      label: "Shadow",
      description: "With a terrain: 1 where it hides the target from the satellite, and otherwise 0.",
    },
  ],
  offer({ terrain }) {
    const columns = terrain ? COLUMNS : [];
    return {
      columns,
      usual: columns,
      filler: () => ({
        needs: { relief: true },
        fill: ({ samples: { ground } }) => ({ solutions: ground?.solutions ?? [], shadow: ground?.shadow ?? [] }),
      }),
    };
  },
};
