/** By target, then by time. */
export interface Crossings {
  /** The number of each time's target. */
  readonly target: Uint32Array;
  readonly t: Float64Array;
}

export interface RangedCrossings extends Crossings {
  /** From the satellite to the target, at that time. */
  readonly slantRange: Float64Array;
}

/** In place of a range: the polynomials leave a doubt, and the time is the number of their step. */
export const IN_DOUBT = -1;

/** Crossings as they come. A range of NaN is for the orbit to give, and to say whether the target is above the horizon. */
export class Found {
  count = 0;
  target: Uint32Array;
  t: Float64Array;
  slantRange: Float64Array;

  constructor(expected: number) {
    this.target = new Uint32Array(expected);
    this.t = new Float64Array(expected);
    this.slantRange = new Float64Array(expected);
  }

  /** The first of so many new places. The caller writes them, because a float that crosses a call is boxed. */
  reserve(places: number): number {
    const first = this.count;
    this.count += places;
    if (this.count > this.t.length) {
      const larger = new Found(2 * this.count);
      larger.target.set(this.target);
      larger.t.set(this.t);
      larger.slantRange.set(this.slantRange);
      [this.target, this.t, this.slantRange] = [larger.target, larger.t, larger.slantRange];
    }
    return first;
  }

  add(target: number, t: number, slantRange: number): void {
    const at = this.reserve(1);
    this.target[at] = target;
    this.t[at] = t;
    this.slantRange[at] = slantRange;
  }

  /** Takes out the entries from this one on. */
  cutFrom(first: number): RangedCrossings {
    const [target, t, slantRange] = [
      this.target.slice(first, this.count),
      this.t.slice(first, this.count),
      this.slantRange.slice(first, this.count),
    ];
    this.count = first;
    return { target, t, slantRange };
  }

  all(): RangedCrossings {
    const { target, t, slantRange, count } = this;
    return { target: target.subarray(0, count), t: t.subarray(0, count), slantRange: slantRange.subarray(0, count) };
  }
}

/** Sorts crossings that came window by window. One at the instant where two searches meet has been found by both. */
export function byTarget({ target, t, slantRange }: RangedCrossings, targets: number): RangedCrossings {
  const places = new Uint32Array(targets + 1);
  for (const each of target) places[each + 1]++;
  for (let each = 1; each < targets; each++) places[each] += places[each - 1];
  const order = new Uint32Array(t.length);
  for (let at = 0; at < t.length; at++) order[places[target[at]]++] = at;

  const sorted = new Found(t.length);
  for (let k = 0; k < order.length; k++) {
    const at = order[k];
    if (k === 0 || target[at] !== target[order[k - 1]] || t[at] !== t[order[k - 1]])
      sorted.add(target[at], t[at], slantRange[at]);
  }
  return sorted.all();
}
