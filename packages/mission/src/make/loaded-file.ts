// What a plugin's context loads: files' contents, on the scenario's clock and in its frames.
import {
  type AttitudeData,
  type AttitudeSample,
  type CelestialFrame,
  type Epoch,
  type Frame,
  type FramedSegment,
  type ImageTiming,
  type Interval,
  type LoadedFile,
  type MissionData,
  type Product,
  rotation,
  type Segment,
} from "@sardop/core";
import { list, segmentOf, stateAt, StateTableBuilder, tableOf } from "@sardop/core/internal";
import type { Draft } from "@sardop/document";
import { elapsed } from "@sardop/frames";
import { describeTime } from "../describe-time.js";
import type { Reading } from "../load/reading.js";
import type { World } from "./clock-and-frames.js";
import { joinFiles } from "./join/join-files.js";

interface Setting {
  readonly world: World;
  /** What `orbit.frame` says. */
  readonly frame: Frame | CelestialFrame | undefined;
  readonly draft: Draft;
  readonly note: (message: string) => void;
}

export function loadedFile(readings: readonly Reading[], setting: Setting): LoadedFile {
  const { world } = setting;
  const [{ data }] = readings;
  const sources = readings.map(({ file, member }) => (file.members.length > 1 ? member : file).source).toSorted();
  let orbit: ReturnType<LoadedFile["orbit"]>;
  return {
    source: list(sources.length > 3 ? [sources[0], `${sources.length - 1} other files`] : sources, "and"),
    elementSet: data.elementSet,
    gravityField: data.gravityField,
    heightGrids: data.heightGrid && readings.flatMap((each) => each.data.heightGrid ?? []),
    orbit: () => (orbit ??= data.segments && orbitIn(readings, setting)),
    attitude: () => data.attitude && attitudeIn(data.attitude, offset(world.epoch, data), world),
    manoeuvres: data.manoeuvres?.map((burn) => later(burn, offset(world.epoch, data))),
  };
}

const later = ({ start, stop }: Interval, by: number): Interval => ({ start: start + by, stop: stop + by });

function attitudeIn({ samples, frame: common }: AttitudeData, by: number, world: World): AttitudeSample[] {
  const segments = new Map(
    [...new Set(samples.map(({ segment }) => segment))].map((given) => [
      given,
      given && { usable: given.usable && later(given.usable, by) },
    ]),
  );
  return samples.map((given) => {
    const sample = { ...given, t: given.t + by, ...(given.segment && { segment: segments.get(given.segment) }) };
    const frame = given.segment?.frame ?? common;
    if (!("axes" in given) || !frame || frame === "earth-fixed") return sample;
    const { t } = sample;
    const axes = [given.axes.up, given.axes.forward, given.axes.left];
    const [up, forward, left] =
      world.dated && frame !== "inertial"
        ? rotation.applyToAll(world.dated.frames.rotationAt(t, frame, "earth-fixed"), axes)
        : axes.map(
            (axis) =>
              world.rotation.toEarthFixed(t, frame === "inertial" ? [axis] : world.toInertial(t, [axis], frame))[0],
          );
    return { ...sample, axes: { up, forward, left } };
  });
}

function orbitIn(readings: readonly Reading[], setting: Setting): ReturnType<LoadedFile["orbit"]> {
  const { world, note } = setting;
  const frames = framesOf(readings, setting);
  const frame = frames.flat().every((each) => each === "earth-fixed") ? "earth-fixed" : "inertial";
  const files = readings.map(({ member: { source }, data }, index) => ({
    source,
    segments: (data.segments ?? []).map((segment, k) =>
      moved(segment, offset(world.epoch, data), frames[index][k] === frame ? undefined : frames[index][k], world),
    ),
  }));
  const voice = { note, describeTime: (t: number) => describeTime(world.epoch, t) };
  return { frame, segments: files.length > 1 ? joinFiles(files, voice) : files[0].segments };
}

/** Of each segment of each file. */
function framesOf(
  readings: readonly Reading[],
  { world, frame: given, draft, note }: Setting,
): (Frame | CelestialFrame)[][] {
  const refuse = (problem: string, fix: string): never => draft.refuse(["orbit", "frame"], problem, fix);
  const needed = readings.some(({ data }) => data.segments?.some(({ frame }) => !frame));
  return readings.map(({ member: { source }, data: { segments = [] } }) =>
    segments.map(({ frame }) => {
      if (frame && !needed && given === (frame === "earth-fixed" ? "inertial" : "earth-fixed"))
        refuse(`is ${given}, but ${source} says ${frame}.`, "Leave it out.");
      if (!frame && given === "inertial" && world.dated)
        note(`${source} is taken to be in the GCRF. If it is in TEME, TOD or EME2000, say so in orbit.frame.`);
      const choices = world.dated ? "earth-fixed, GCRF, EME2000, TOD or TEME" : "earth-fixed or inertial";
      return frame ?? given ?? refuse(`is missing, and ${source} names no frame.`, `Set it to ${choices}.`);
    }),
  );
}

/** Later by so many seconds, and turned into the inertial frame `from` any other. It stays packed, for it may be huge. */
function moved(segment: FramedSegment, by: number, from: Frame | CelestialFrame | undefined, world: World): Segment {
  const { usable, frameTime, frameIsDefined } = segment;
  const rest = { usable: usable && later(usable, by), frameIsDefined };
  const given = tableOf(segment);
  const table = by === 0 ? given : { ...given, times: given.times.map((t) => t + by) };
  if (from === undefined || from === "inertial") return segmentOf(table, rest);
  const turned = new StateTableBuilder(table.count);
  for (let row = 0; row < table.count; row++) {
    const state = stateAt(table, row);
    const motion = state.velocity ? [state.position, state.velocity] : [state.position];
    const [position, velocity] =
      from === "earth-fixed"
        ? world.rotation.toInertial(state.t, motion)
        : world.toInertial(state.t, motion, from, frameTime === undefined ? undefined : frameTime + by);
    turned.add({ ...state, position, velocity });
  }
  return segmentOf(turned.table(), rest);
}

export function productFrom(epoch: Epoch | undefined, data: MissionData): Product | undefined {
  const { product } = data;
  const by = offset(epoch, data);
  return (
    product && {
      ...product,
      acquisition: { start: product.acquisition.start + by, stop: product.acquisition.stop + by },
      fmRates: shifted(product.fmRates, by),
      centroids: shifted(product.centroids, by),
      geolocationGrid: shifted(product.geolocationGrid, by),
      ...(product.image && { image: laterImage(product.image, by) }),
      ...(product.images && { images: product.images.map((image) => laterImage(image, by)) }),
    }
  );
}

function laterImage({ bursts, ...image }: ImageTiming, by: number): ImageTiming {
  const moved = { ...image, firstLineTime: image.firstLineTime + by, ranges: shifted(image.ranges, by) };
  return bursts ? { ...moved, bursts: shifted(bursts, by) } : moved;
}

function offset(epoch: Epoch | undefined, data: MissionData): number {
  return epoch && data.epoch ? elapsed(epoch, data.epoch) : 0;
}

function shifted<Entry extends { readonly t: number }>(entries: readonly Entry[], by: number): readonly Entry[] {
  return by === 0 ? entries : entries.map((entry) => ({ ...entry, t: entry.t + by }));
}
