import { SPEED_OF_LIGHT } from "@sardop/core";
import { pathCoverage, pathLengths } from "@sardop/doppler";
import { coverage, type RangeHistory } from "./range-history.js";
import type { PhaseError } from "./range-models.js";

/**
 * The phase error of taking the satellites to stand still while a pulse travels, against the true two-way path in the
 * inertial frame, whichever timing the radar has. A pulse's time is when it is sent, or the middle of its flight. The part
 * that is the same for every pulse is left out. The history that comes with it ends early enough for the last echo to arrive.
 */
export function stopAndGo(
  history: RangeHistory,
  pulseTime: "sent" | "mid-flight",
): { history: RangeHistory; error: PhaseError } {
  const { radar, t, target: position } = history;
  const lengths = pathLengths(radar.setup, position);
  const [flown, received] = (["transmit", "receive"] as const).map((timing) => ({ ...radar.setup, timing }));

  const excessPath = (offset: number): number => {
    const assumed = lengths.frozen(t + offset);
    const sent = t + offset - (pulseTime === "sent" ? 0 : assumed / (2 * SPEED_OF_LIGHT));
    return lengths.sent(sent) - assumed;
  };

  // A whole flight after the aperture, and for a pulse that is sent before its time, one before it too.
  const room = (pulseTime === "sent" ? [flown] : [flown, received]).map(pathCoverage);
  let constant: number | undefined;
  return {
    history: {
      ...history,
      covered: Math.min(history.covered, ...room.map(({ span, gaps }) => coverage(t, span, gaps))),
    },
    error: (offset) => ((-2 * Math.PI) / radar.setup.wavelength) * (excessPath(offset) - (constant ??= excessPath(0))),
  };
}
