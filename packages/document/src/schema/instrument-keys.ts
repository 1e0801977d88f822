import type { OptionsSchema } from "@sardop/core";

const SIZE = { type: "number", exclusiveMinimum: 0, maximum: 10_000, usual: [0.5, 40] } as const;

/** The keys of `radar` that only some studies read. None has a default, so a scenario without them is recorded without. */
export const INSTRUMENT_KEYS: OptionsSchema["properties"] = {
  antenna: {
    type: "object",
    description: "Each of its sizes L gives a beamwidth of 0.886 λ/L.",
    properties: {
      length_m: { ...SIZE, description: "Along the forward axis, in metres. It sets the beamwidth in azimuth." },
      height_m: { ...SIZE, description: "Across the forward axis, in metres. It sets the beamwidth in elevation." },
    },
    required: ["length_m"],
  },
  bandwidth_hz: {
    type: "number",
    minimum: 1e3,
    maximum: 1e12,
    usual: [1e7, 6e8],
    description: "The pulse's bandwidth, in hertz: 80 MHz is 80e6.",
  },
  pulse_s: {
    type: "number",
    exclusiveMinimum: 0,
    maximum: 1,
    usual: [1e-6, 5e-4],
    description: "The transmitted pulse's length, in seconds: 40 µs is 40e-6.",
  },
  guard_s: {
    type: "number",
    minimum: 0,
    maximum: 1,
    usual: [0, 2e-5],
    description:
      "Seconds before and after each pulse in which nothing is received: 2 µs is 2e-6. It is 0 unless given.",
  },
};
