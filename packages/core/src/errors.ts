/** Where input came from: a file, a preset or a flag. Lines and columns count from 1. */
export interface Place {
  readonly source: string;
  readonly line?: number;
  readonly column?: number;
}

/** How a model speaks to its user. A plugin's context can be passed as one. */
export interface Reporting {
  /** The name of the file that the data came from. */
  readonly source?: string;
  /** How messages show a time. Default: in seconds. */
  readonly describeTime?: (t: number) => string;
  /** Told what qualifies a result. Default: `console.warn`. */
  readonly note?: (message: string) => void;
}

/** The way to a value in nested options, such as `["aim", "targets", 0, "lat_deg"]`. */
export type KeyPath = readonly (string | number)[];

/** One of the values among which the user must choose. */
export interface Choice {
  /** What to set the key to. */
  readonly value: string;
  /** How a list shows it. */
  readonly label: string;
}

export interface InputErrorDetails {
  /** What to do about it, as a sentence. */
  readonly fix?: string;
  /** The value at fault. It becomes the subject of the problem: "orbit.eccentricity" + "is 1.2, …". */
  readonly key?: KeyPath;
  readonly place?: Place;
  /** Where the key must be one of a list that only the input knows, such as a file's satellites: all of them. */
  readonly choices?: readonly Choice[];
}

/** Input that cannot give a trustworthy result. The message says where, what and how to fix it. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problem: string;
  readonly details: InputErrorDetails;

  constructor(problem: string, details: InputErrorDetails = {}) {
    super(compose(problem, details));
    this.problem = problem;
    this.details = details;
  }
}

/** Goes by name, because a plugin may bring its own copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError" && "details" in error;
}

/** As users write it: aim.targets[0].lat_deg */
export function formatKey(key: KeyPath): string {
  return key.map((part, index) => (typeof part === "number" ? `[${part}]` : index ? `.${part}` : part)).join("");
}

function compose(problem: string, { fix, key = [], place }: InputErrorDetails): string {
  const text = [formatKey(key), problem, fix].filter(Boolean).join(" ");
  return place ? `${[place.source, place.line, place.column].filter(Boolean).join(":")}  ${text}` : text;
}
