import { definePlugin, type Frame, InputError } from "@sardop/core";
import { ephemeris } from "./ephemeris.js";

interface Options {
  readonly file: string;
  readonly frame?: Frame;
  readonly velocities?: "fitted" | "given";
}

export const ephemerisPlugin = definePlugin({
  kind: "orbit",
  name: "ephemeris",
  description: "One smooth trajectory through a file's state vectors.",
  options: {
    properties: {
      file: { type: "string", format: "file", description: "A CSV file of state vectors, or a Sentinel-1 annotation." },
      frame: { enum: ["earth-fixed", "inertial"], description: "Needed where the file names none." },
      velocities: {
        enum: ["fitted", "given"],
        description: "Fitted by default; `given` takes the file's velocities as they are, as ESA's geolocation does.",
      },
    },
    required: ["file"],
  },
  create(options: Options, context) {
    const { source, vectors, frame = options.frame } = context.loadOrbit(options.file);
    if (!frame) {
      throw new InputError(`is missing, and ${source} names no frame.`, {
        key: ["frame"],
        fix: "Set it to earth-fixed or inertial.",
      });
    }
    if (frame !== (options.frame ?? frame)) {
      throw new InputError(`is ${options.frame}, but ${source} says ${frame}.`, {
        key: ["frame"],
        fix: "Leave it out.",
      });
    }
    return ephemeris(vectors, {
      frame,
      velocities: options.velocities,
      source,
      describeTime: (t) => context.describeTime(t),
      onNote: (message) => {
        context.note(message);
      },
    });
  },
});
