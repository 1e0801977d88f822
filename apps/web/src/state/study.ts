import { effect, type ReadonlySignal, type Signal, untracked } from "@preact/signals";
import type { Fault, Keys, Sheet } from "../protocol.js";
import type { Result } from "./configuration.js";
import type { Lane } from "./lane.js";
import type { View } from "./link.js";

export interface Studied {
  readonly view: View;
  readonly of: Result;
  readonly sheet?: Sheet;
  readonly fault?: Fault;
}

interface Wiring {
  readonly lane: Lane;
  readonly view: ReadonlySignal<View>;
  readonly result: ReadonlySignal<Result | undefined>;
  readonly time: ReadonlySignal<number | undefined>;
  readonly options: ReadonlySignal<Keys>;
  readonly studied: Signal<Studied | undefined>;
}

const AT_THE_CURSOR: readonly View[] = ["swath", "focus"];

/** Keeps the open view's study up to date. */
export function followStudy({ lane, view, result, time, options, studied }: Wiring): void {
  effect(() => {
    const [study, of] = [view.value, result.value];
    if (!of || study === "doppler" || study === "steering") {
      untracked(lane.cancel.bind(lane));
      return;
    }
    const t = (AT_THE_CURSOR.includes(study) ? time.value : undefined) ?? Number(of.history.track.at(0)?.t_s);
    const request = { ...of.setup, study, options: options.value, t };
    void untracked(() => lane.ask("study", request)).then((outcome) => {
      if (!outcome) return;
      const last = studied.value;
      // A bad option leaves the last sheet standing, but never that of another configuration.
      const kept = last?.view === study && last.of === of ? last.sheet : undefined;
      studied.value = { view: study, of, sheet: outcome.fault ? kept : outcome.value, fault: outcome.fault };
    });
  });
}
