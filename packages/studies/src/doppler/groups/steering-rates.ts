import { type SteeringRates, steeringRates } from "@sardop/analysis";
import { toDegrees, vector } from "@sardop/core";
import type { ColumnGroup } from "./group.js";

const RATES: Readonly<Record<string, (rates: SteeringRates) => number>> = {
  yaw_rate_deg_s: ({ yaw }) => yaw,
  pitch_rate_deg_s: ({ pitch }) => pitch,
  roll_rate_deg_s: ({ roll }) => roll,
  turn_rate_deg_s: ({ angularVelocity }) => vector.norm(angularVelocity),
  turn_acceleration_deg_s2: ({ angularAcceleration }) => vector.norm(angularAcceleration),
};

export const RATE_COLUMNS: readonly string[] = /* @__PURE__ */ Object.keys(RATES);

export const steeringRateColumns: ColumnGroup = {
  descriptions: [
    {
      name: "yaw_rate_deg_s",
      label: "Yaw rate",
      description: "With `--rates`, how fast the yaw changes. Every rate is empty for fixed targets.",
    },
    { name: "pitch_rate_deg_s", label: "Pitch rate", description: "The same for the pitch." },
    { name: "roll_rate_deg_s", label: "Roll rate", description: "The same for the roll." },
    {
      name: "turn_rate_deg_s",
      label: "Turn rate",
      description:
        "The size of the body's angular velocity against the stars, which includes its one turn in each revolution.",
    },
    {
      name: "turn_acceleration_deg_s2",
      label: "Angular acceleration",
      description: "The size of that angular velocity's rate of change, which sets the torque.",
    },
  ],
  offer: (_, { rates }) => ({
    columns: RATE_COLUMNS,
    usual: rates ? RATE_COLUMNS : [],
    filler: (wanted, { radar }) => ({
      fill({ count, slot: { times }, samples }) {
        const aims = count / times.length;
        const filled = wanted.map(() => new Float64Array(count).fill(NaN));
        for (const [instant, t] of times.entries()) {
          const found = Number.isFinite(samples.attitude.yaw[instant]) && steeringRates(radar, t);
          if (!found) continue;
          for (const [k, name] of wanted.entries())
            filled[k].fill(toDegrees(RATES[name](found)), instant * aims, (instant + 1) * aims);
        }
        return Object.fromEntries(wanted.map((name, k) => [name, filled[k]]));
      },
    }),
  }),
};
