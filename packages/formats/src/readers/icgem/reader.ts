// Gravity fields in the format of the International Centre for Global Earth Models, versions 1.0 and 2.0.
import { defineReader, type ReaderFile, type Reading } from "@sardop/core";

const MARKS = /^[ \t]*(end_of_head|begin_of_head|product_type[ \t]+gravity_field|earth_gravity_constant[ \t]+\S*\d)/im;

export const icgem = /* @__PURE__ */ defineReader<(file: ReaderFile) => Reading>({
  name: "icgem",
  description: "ICGEM gravity fields (.gfc)",
  holds: "gravity field",
  recognises: ({ head, root }) => root === undefined && MARKS.test(head),
  load: async () => (await import("./field.js")).fieldIn,
  read: (file, _, fieldIn) => fieldIn(file),
});
