import { formatKey, InputError, isInputError, type KeyPath, type Place } from "@sardop/core";
import type { Keys } from "@sardop/core/internal";

/** A scenario before it is validated, which remembers where each of its values came from. */
export class Draft {
  readonly data: Keys;
  /** The files that it was run on, where it comes from a JSON result. */
  readonly recorded: { path: string; sha256: string; members?: readonly unknown[] }[] = [];
  /** All that such a result records before its rows. */
  result: Keys | undefined;
  private readonly origin: Place;
  private readonly places = new Map<string, Place>();
  /** The file from which relative paths count, for the keys that were written in it. */
  private readonly file: string | undefined;

  constructor(data: Keys, source: string, file?: string) {
    this.data = data;
    this.origin = { source };
    this.file = file;
  }

  /** Records where a value, and so everything inside it, was given. */
  mark(key: KeyPath, place: Place): void {
    this.places.set(formatKey(key).toLowerCase(), place);
  }

  /** Records that a value was given anew. */
  remark(key: KeyPath, place: Place): void {
    const name = formatKey(key).toLowerCase();
    for (const known of this.places.keys()) {
      if (known.startsWith(`${name}.`) || known.startsWith(`${name}[`)) this.places.delete(known);
    }
    this.mark(key, place);
  }

  placeOf(key: KeyPath): Place {
    if (key.length === 0) return this.origin;
    return this.places.get(formatKey(key).toLowerCase()) ?? this.placeOf(key.slice(0, -1));
  }

  /** The scenario file that holds this key. Undefined for a key from a flag, a preset or a mission file. */
  fileOf(key: KeyPath): string | undefined {
    return this.placeOf(key).source === this.origin.source ? this.file : undefined;
  }

  refuse(key: KeyPath, problem: string, fix?: string): never {
    throw new InputError(problem, { key, fix, place: this.placeOf(key) });
  }

  /** For code that speaks of one section of a scenario, where the same keys stand further in, under `prefix`. */
  about(section: string, prefix: KeyPath): Draft {
    const refuse: Draft["refuse"] = (key, problem, fix) =>
      this.refuse(key[0] === section ? [...prefix, ...key] : key, problem, fix);
    return Object.assign(Object.create(this) as Draft, { refuse });
  }

  /** Runs code that knows nothing of files, and traces its errors to the keys under `key`. */
  within<Result>(key: KeyPath, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!isInputError(error) || error.details.place) throw error;
      const { problem, details } = error;
      const whole = details.key || /^[a-z]/.test(problem) ? [...key, ...(details.key ?? [])] : undefined;
      throw new InputError(problem, { ...details, key: whole, place: this.placeOf(whole ?? key) });
    }
  }
}
