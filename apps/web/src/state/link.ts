// The address's fragment, which holds all that the page shows except the files' contents. Browsers send it to no server.
import { InputError, type Interval } from "@sardop/core";
import { isKeys } from "../keys.js";
import type { Keys } from "../protocol.js";

export interface Link {
  readonly scenario: Keys;
  readonly name?: string;
  readonly pinned?: Keys;
  readonly view?: string;
  /** The cursor, in seconds. */
  readonly t?: number;
  readonly aim?: number;
  /** The times that are shown, in seconds. */
  readonly span?: Interval;
  /** The studies' options. */
  readonly study?: Keys;
}

const LINK_VERSION = 1;

export function formatLink(link: Link): string {
  const parts = Object.entries({ v: LINK_VERSION, ...link } as Keys).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, typeof value === "string" ? value : JSON.stringify(value)]],
  );
  return `#${new URLSearchParams(parts).toString()}`;
}

/** Undefined where there is no fragment. */
export function parseLink(fragment: string): Link | undefined {
  const parts = new URLSearchParams(fragment.replace(/^#/, ""));
  if ([...parts].length === 0) return undefined;
  const damaged = new InputError("This link is cut off or damaged.", { fix: "Copy all of it again." });
  const number = (name: string): number | undefined => {
    const text = parts.get(name);
    if (text !== null && (text.trim() === "" || !Number.isFinite(Number(text)))) throw damaged;
    return text === null ? undefined : Number(text);
  };
  const keys = (name: string): Keys | undefined => {
    const text = parts.get(name);
    if (text === null) return undefined;
    const value = parseJson(text);
    if (!isKeys(value)) throw damaged;
    return value;
  };
  const version = number("v") ?? 0;
  if (version > LINK_VERSION) {
    throw new InputError(`This link has version ${version}, and this explorer reads up to ${LINK_VERSION}.`, {
      fix: "Open it in a later one.",
    });
  }
  const [scenario, aim] = [keys("scenario"), number("aim")];
  if (version !== LINK_VERSION || !scenario || (aim !== undefined && !(Number.isInteger(aim) && aim >= 0)))
    throw damaged;
  const span = keys("span");
  if (span && !(typeof span.start === "number" && typeof span.stop === "number")) throw damaged;
  return {
    scenario,
    name: parts.get("name") ?? undefined,
    pinned: keys("pinned"),
    view: parts.get("view") ?? undefined,
    t: number("t"),
    aim,
    span: span && { start: Number(span.start), stop: Number(span.stop) },
    study: keys("study"),
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
