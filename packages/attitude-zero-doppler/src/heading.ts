import { LEAST_GROUND_SPEED } from "@sardop/core/internal";

/** The yaw that points the nose along a horizontal velocity, unless the platform hangs still over the ground. */
export function heading(forward: number, left: number): number | undefined {
  return forward * forward + left * left < LEAST_GROUND_SPEED ** 2 ? undefined : Math.atan2(-left, forward);
}
