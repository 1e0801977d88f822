import type { AttitudeLaw } from "@sardop/core";

/** Keeps the body aligned with the orbit frame, so the Earth's rotation shows in the Doppler centroid. */
export function unsteered(): AttitudeLaw {
  return { attitude: () => ({ yaw: 0, pitch: 0, roll: 0 }) };
}
