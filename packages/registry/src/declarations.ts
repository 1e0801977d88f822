// What a model says of itself, beside its methods.
import type { Interval, Plugin } from "@sardop/core";
import { isKeys, type Keys } from "@sardop/core/internal";
import { blame } from "./blame.js";

const DECLARATIONS = ["frame", "span", "gaps", "period", "independentDerivatives", "spheroid"];
const TERRAIN_DECLARATIONS = ["spacing", "lowest", "highest", "coverage"];
const ENDLESS: Interval = { start: -Infinity, stop: Infinity };

const isInterval = (value: unknown): value is Interval =>
  isKeys(value) && [value.start, value.stop].every((end) => typeof end === "number" && !Number.isNaN(end));

/** A reversed span leaves no time at all, and is refused. A declaration that means nothing is set aside, with a note. */
export function soundDeclarations(plugin: Plugin, model: Keys, note: (message: string) => void): Keys {
  const declared: Keys = {};
  for (const name of plugin.kind === "terrain" ? TERRAIN_DECLARATIONS : DECLARATIONS)
    if (model[name] !== undefined) declared[name] = model[name];
  const setAside = (name: string, fault: string, instead?: unknown): void => {
    note(`The ${plugin.kind} plugin ${plugin.name} declares ${fault}, which is ignored.`);
    if (instead) declared[name] = instead;
    else Reflect.deleteProperty(declared, name);
  };

  const { span, gaps, period } = declared;
  if (isInterval(span) && span.stop < span.start)
    throw blame(plugin, `declares a span that stops at ${span.stop} s, before it starts at ${span.start} s`);
  if (span !== undefined && !isInterval(span))
    setAside("span", "a span that is not { start, stop } in seconds", plugin.kind === "orbit" ? ENDLESS : undefined);
  if (gaps !== undefined && !(Array.isArray(gaps) && gaps.every((gap) => isInterval(gap) && gap.start <= gap.stop)))
    setAside("gaps", "gaps that are not a list of rising { start, stop } in seconds");
  if (period !== undefined && !(typeof period === "number" && period > 0 && period < Infinity))
    setAside("period", "a period that is no positive number of seconds");
  return declared;
}
