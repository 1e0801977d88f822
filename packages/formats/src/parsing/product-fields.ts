// The fields that every product has, from whichever notation holds them.
import { degrees, type Epoch, type Geodetic, type LookSide, type StateVector, type Vec3, vector } from "@sardop/core";
import { elapsed } from "@sardop/frames";
import { earliest } from "./timestamp.js";

/** Seconds. A longer one is written in some other unit. */
const LONGEST_PULSE = 0.01;

/** An XML element, a JSON value or a line of keywords, which refuses in its own place. */
export interface Field {
  readonly text: string;
  number(): number;
  refuse(problem: string, fix?: string): never;
}

export function sideIn(field: Field): LookSide {
  const side = (["left", "right"] as const).find((name) => name === field.text.toLowerCase());
  return side ?? field.refuse(`is ${JSON.stringify(field.text)}, which is neither left nor right.`);
}

export function positiveIn(field: Field): number {
  return field.number() > 0 ? field.number() : field.refuse(`is ${field.number()}, where it must be positive.`);
}

/** The longest of these pulse lengths, in seconds. Only `prf` needs one, so a blank or a placeholder counts as none. */
export function pulseAmong(fields: readonly Field[]): number | undefined {
  const lengths = fields.map(({ text }) => Number(text)).filter((length) => length > 0 && length < LONGEST_PULSE);
  return lengths.length > 0 ? lengths.reduce((a, b) => Math.max(a, b)) : undefined;
}

export function countIn(field: Field): number {
  const count = positiveIn(field);
  return Number.isSafeInteger(count) ? count : field.refuse(`is ${count}, which is not a count.`);
}

export function placeIn(latitude: Field, longitude: Field, height: number): Geodetic {
  if (Math.abs(latitude.number()) > 90) latitude.refuse(`is ${latitude.number()}, which is beyond the pole.`);
  return { latitude: degrees(latitude.number()), longitude: degrees(longitude.number()), height };
}

export interface DatedVector extends Omit<StateVector, "t"> {
  readonly date: Epoch;
}

/** The vectors with their times counted from the first, and a clock that counts likewise. */
export function timedVectors(dated: readonly DatedVector[]): {
  epoch: Epoch;
  vectors: StateVector[];
  clock: (field: { timestamp(): Epoch }) => number;
} {
  const epoch = earliest(dated.map(({ date }) => date));
  const vectors = dated.map(({ date, ...state }) => ({ t: elapsed(epoch, date), ...state }));
  return { epoch, vectors, clock: (field) => elapsed(epoch, field.timestamp()) };
}

/**
 * When, how far off and on which side a point is passed, by a straight line through the nearest vector. That is enough
 * to choose default aims, and for nothing finer.
 */
export function passOf(vectors: readonly StateVector[], point: Vec3): { t: number; range: number; look: LookSide } {
  const distance = ({ position }: StateVector): number => vector.distance(position, point);
  const { t, position, velocity = [0, 0, 0] } = vectors.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const toPoint = vector.subtract(point, position);
  const ahead = vector.dot(toPoint, velocity) / (vector.dot(velocity, velocity) || 1);
  return {
    t: t + ahead,
    range: vector.norm(vector.addScaled(toPoint, velocity, -ahead)),
    look: vector.dot(toPoint, vector.cross(position, velocity)) > 0 ? "left" : "right",
  };
}
