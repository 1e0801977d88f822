import type { Epoch } from "@sardop/core";

export const DAY = 86_400;

/** SI seconds from one epoch to another, leap seconds included. */
export function elapsed(from: Epoch, to: Epoch): number {
  return (to.day - from.day) * DAY + (to.seconds - from.seconds);
}

export function later(epoch: Epoch, seconds: number): Epoch {
  const wholeDays = Math.trunc(seconds / DAY);
  const rest = epoch.seconds + (seconds - wholeDays * DAY);
  const carry = Math.floor(rest / DAY);
  const day = epoch.day + wholeDays + carry;
  const intoDay = rest - carry * DAY;
  return intoDay < DAY ? { day, seconds: intoDay } : { day: day + 1, seconds: 0 };
}
