import { expect, it } from "vitest";
import { withPointingError } from "./index.js";

const law = { attitude: () => ({ yaw: 1, pitch: 2, roll: 3 }) };

it("adds a constant error to the axes that it names", () => {
  expect(withPointingError(law, { pitch: 0.5 }).attitude({ t: 0 })).toEqual({ yaw: 1, pitch: 2.5, roll: 3 });
});

it("adds an error that changes with time", () => {
  const drifting = withPointingError(law, (t) => ({ yaw: t / 4, roll: -t }));
  expect(drifting.attitude({ t: 2 })).toEqual({ yaw: 1.5, pitch: 2, roll: 1 });
});

it("gives no attitude where the law has none", () => {
  expect(withPointingError({ attitude: () => undefined }, { yaw: 1 }).attitude({ t: 0 })).toBeUndefined();
});
