import { InputError, type Place, type Reporting } from "@sardop/core";

/** How an ephemeris speaks of its data. */
export interface Reporter {
  time(t: number): string;
  /** Only the first note on each topic is passed on. */
  note(topic: string, message: string): void;
  refuse(problem: string, fix: string, line?: number): never;
}

declare const console: { warn(message: string): void };

export function createReporter({ source, describeTime, note }: Reporting): Reporter {
  const told = new Set<string>();
  const place = (line?: number): Place | undefined => (source === undefined ? undefined : { source, line });
  return {
    time: describeTime ?? ((t) => `t = ${t} s`),
    note(topic, message) {
      if (told.has(topic)) return;
      told.add(topic);
      const text = source === undefined ? message : `${source}  ${message}`;
      if (note) note(text);
      else console.warn(text);
    },
    refuse(problem, fix, line) {
      throw new InputError(problem, { fix, place: place(line) });
    },
  };
}

/** Two significant digits, which is all that an estimate has. */
export function roughly(value: number): string {
  return String(Number(value.toPrecision(2)));
}
