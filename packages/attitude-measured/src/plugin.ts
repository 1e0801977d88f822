import { definePlugin, FILE_KEYS, type FileOptions, InputError, type Plugin } from "@sardop/core";
import { measuredAttitude } from "./measured.js";

export const measuredPlugin: Plugin<"attitude"> = definePlugin({
  kind: "attitude",
  name: "measured",
  description: "A product's quaternions, or a CSV file of yaw, pitch and roll.",
  options: {
    properties: {
      file: { ...FILE_KEYS.file, description: "Default: the product." },
      date_order: FILE_KEYS.date_order,
    },
  },
  create(options: Partial<FileOptions>, context) {
    const file = context.load(options);
    const samples = file.attitude();
    if (samples) return measuredAttitude(samples, { source: file.source, describeTime: context.describeTime });
    throw new InputError(`must hold an attitude, and ${file.source} has none.`, {
      key: ["file"],
      fix: "Give a product's annotation, or CSV with the header t_s,yaw_deg,pitch_deg,roll_deg.",
    });
  },
});
