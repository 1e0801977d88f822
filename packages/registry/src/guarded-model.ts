// Makes a plugin's model, such that whatever goes wrong in it names the plugin.
import type {
  Attitude,
  ForceState,
  Geodetic,
  LegDelay,
  ModelKind,
  Plugin,
  PluginContext,
  TargetState,
} from "@sardop/core";
import { bulkOf, isKeys, withBulk } from "@sardop/core/internal";
import { blame, blaming } from "./blame.js";
import { soundDeclarations } from "./declarations.js";

/** What a result lacks, if anything. */
type Inspection = (result: never, first: never, second: never) => string | false;

function areNumbers(list: unknown, least: number): boolean {
  if (!Array.isArray(list) && !(list instanceof Float64Array)) return false;
  const numbers = list as ArrayLike<unknown>;
  for (let k = 0; k < numbers.length; k++) if (!Number.isFinite(numbers[k])) return false;
  return numbers.length >= least;
}

const areLists = (lists: unknown, least: number, each: number): boolean =>
  Array.isArray(lists) && lists.length >= least && lists.every((list) => areNumbers(list, each));

const METHODS: Record<ModelKind, Record<string, Inspection>> = {
  orbit: {
    motion: (motion: unknown, t: number, order: number) =>
      !areLists(motion, order + 1, 3) && `no finite position and ${order} derivatives at t = ${t} s`,
  },
  force: {
    acceleration: (series: unknown, { t, velocity }: ForceState) =>
      !areLists(series, 3, velocity[0].length) && `no three finite series as long as the velocity's at t = ${t} s`,
  },
  earth: {
    intersect: (range: unknown) => range !== undefined && !Number.isFinite(range) && "neither a distance nor undefined",
    toGeodetic: (place: Geodetic | undefined, point: unknown) =>
      !areNumbers([place?.latitude, place?.longitude, place?.height], 3) &&
      areNumbers(point, 3) &&
      "no finite latitude, longitude and height",
    toCartesian: (point: unknown) => !areNumbers(point, 3) && "no finite x, y and z",
  },
  attitude: {
    attitude: (angles: Attitude | null | undefined, { t }: { t: number }) =>
      angles !== undefined &&
      !areNumbers([angles?.yaw, angles?.pitch, angles?.roll], 3) &&
      `no finite yaw, pitch and roll at t = ${t} s`,
  },
  terrain: { heightAt: (height: unknown) => typeof height !== "number" && "neither a height nor NaN" },
  effect: {
    delay: (delay: LegDelay | undefined, { t, order }: TargetState) =>
      !(areNumbers(delay?.phase, order + 1) && (delay?.group === undefined || areNumbers(delay.group, order + 1))) &&
      `no { phase } with a finite series of ${order + 1} terms at t = ${t} s`,
    displacement: (series: unknown, { t, order }: TargetState) =>
      !areLists(series, 3, order + 1) && `no three finite series of ${order + 1} terms at t = ${t} s`,
  },
};

const OPTIONAL_METHODS = ["switches", "breaks", "uncertainty", "heightsWithin", "patchAt"];

export function createGuarded(plugin: Plugin, options: unknown, context: PluginContext, loaded?: unknown): unknown {
  const made: unknown = blaming(plugin, "failed", () => plugin.create(options, context, loaded));
  const model = isKeys(made) ? made : {};
  const inspections = METHODS[plugin.kind];
  const has = (method: string): boolean => typeof model[method] === "function";
  const methods = Object.keys(inspections);
  // An effect needs only one of its methods.
  const lacking =
    plugin.kind === "effect" ? !methods.some(has) && methods.join(" or ") : methods.find((each) => !has(each));
  if (lacking) throw blame(plugin, `made a model with no ${lacking} method`);
  const { frame, span } = model;
  if (plugin.kind === "orbit" && !((frame === "inertial" || frame === "earth-fixed") && isKeys(span))) {
    throw blame(plugin, 'made a model without a frame ("inertial" or "earth-fixed") and a span');
  }

  const guarded = soundDeclarations(plugin, model, context.note);
  for (const name of [...methods, ...OPTIONAL_METHODS].filter(has)) {
    const [method, fault] = [model[name] as (first: never, second: never) => unknown, `failed in ${name}`];
    const inspect = inspections[name] as Inspection | undefined;
    guarded[name] = (first: never, second: never) => {
      const result = blaming(plugin, fault, () => method.call(model, first, second));
      const lack = inspect?.(result as never, first, second);
      if (lack) throw blame(plugin, `gave ${lack}`);
      return result;
    };
    withBulk(guarded[name] as object, bulkOf({ method }, "method"));
  }
  return guarded;
}
