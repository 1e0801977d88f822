import type { Holding, Reader } from "@sardop/core";
import { list } from "@sardop/core/internal";
import type { PluginKind } from "@sardop/registry";

const HOLDINGS: readonly Holding[] = [
  "state vectors",
  "element sets",
  "initial state",
  "product",
  "attitude",
  "Earth orientation",
  "targets",
  "gravity field",
  "terrain",
  "geoid",
];

/** What makes a registry take readers. */
export const READER: PluginKind<Reader> = {
  name: "reader",
  lacks: ({ holds, recognises, read }) =>
    [
      HOLDINGS.includes(holds as Holding) ? "" : `holds (${list(HOLDINGS.map((each) => `"${each}"`))})`,
      typeof recognises === "function" ? "" : "a recognises function",
      typeof read === "function" ? "" : "a read function",
    ].filter(Boolean),
};
