// One quantity along a profile, such as the range, cut into runs in which it only rises or only falls. Wherever an
// answer would turn on the profile's own error, it says that it is in doubt, and the plain walk decides.
import { AFTER_GAP, CELL, DOUBT, ENTRY, EXIT, MIDDLE, type Profile } from "./profile.js";

export const [IN_DOUBT, ON_UNKNOWN_GROUND] = [-1, -2];

/**
 * A node's numbers. It ends a stretch of its cell, or of unknown ground if `GAP` is set. `TOP` is the largest value so
 * far, `CREST` the largest at which the quantity has turned back, and `BOTTOM` the least that is still to come.
 */
const VALUE = 0;
const MARGIN = 1;
const OWNER = 2;
const GAP = 3;
const TOP = 4;
const BOTTOM = 5;
const CREST = 6;
const CREST_MARGIN = 7;
const NODE = 8;

export class Measure {
  /** Set by `first`: how far through its cell the crossing lies. */
  share = NaN;
  /** At the entry, the middle and the exit of each cell. */
  private values = new Float64Array();
  private nodes = new Float64Array();
  /** For each cell, the node at its entry. */
  private entries = new Int32Array();
  private end = 0;
  private reached = 0;
  private widest = NaN;

  /** `valueAt` gets the index of a point's numbers. A metre changes the quantity by at most `perMetre`. */
  arrange({ cells, count }: Profile, valueAt: (at: number) => number, perMetre: number): void {
    if (this.entries.length < count) {
      this.entries = new Int32Array(2 * count);
      this.values = new Float64Array(6 * count);
      this.nodes = new Float64Array(6 * count * NODE);
    }
    const { values, nodes, entries } = this;
    this.end = 0;
    for (let cell = 0, at = 0; cell < count; cell++, at += CELL) {
      const margin = cells[at + DOUBT] * perMetre;
      const entry = (values[3 * cell] = cells[at + AFTER_GAP] ? valueAt(at + ENTRY) : values[3 * cell - 1]);
      const middle = (values[3 * cell + 1] = valueAt(at + MIDDLE));
      const exit = (values[3 * cell + 2] = valueAt(at + EXIT));
      if (cells[at + AFTER_GAP]) this.add(entry, margin, cell, 1);
      entries[cell] = this.end - NODE;
      const slope = 4 * middle - 3 * entry - exit;
      const turn = slope / (2 * (slope - exit + entry));
      if (turn > 0 && turn < 1) this.add(entry + (slope * turn) / 2, margin, cell, 0);
      this.add(exit, margin, cell, 0);
    }

    const { end } = this;
    this.widest = 0;
    for (let at = 0, top = -Infinity, crest = -Infinity, crestMargin = 0; at < end; at += NODE) {
      const value = nodes[at + VALUE];
      const rise = nodes[at + GAP] ? 0 : value - nodes[at - NODE + VALUE];
      const next = at + NODE === end || nodes[at + NODE + GAP] ? 0 : nodes[at + NODE + VALUE] - value;
      // Within a run, a node's error moves a crossing into the next stretch at most, and makes or hides none.
      if (rise * next > 0) nodes[at + MARGIN] = 0;
      else if (rise >= 0 && next <= 0 && value + nodes[at + MARGIN] > crest - crestMargin) {
        crestMargin = Math.max(nodes[at + MARGIN], value - nodes[at + MARGIN] < crest + crestMargin ? crestMargin : 0);
        crest = Math.max(crest, value);
      }
      if (nodes[at + MARGIN] > this.widest) this.widest = nodes[at + MARGIN];
      if (value > top) top = value;
      nodes[at + TOP] = top;
      nodes[at + CREST] = crest;
      nodes[at + CREST_MARGIN] = crestMargin;
    }
    for (let at = end - NODE, bottom = Infinity; at >= 0; at -= NODE) {
      if (nodes[at + VALUE] < bottom) bottom = nodes[at + VALUE];
      nodes[at + BOTTOM] = bottom;
    }
  }

  /** The cell in which the quantity first reaches a value. */
  first(value: number): number {
    const { nodes, end, values } = this;
    let at = this.reaching(value - this.widest);
    for (; at < end && nodes[at + VALUE] < value; at += NODE) if (this.isNear(at, value)) return IN_DOUBT;
    if (at < end && this.isNear(at, value)) return IN_DOUBT;
    if (at === end || nodes[at + GAP]) return ON_UNKNOWN_GROUND;
    // The rising root of the cell's parabola.
    const cell = nodes[at + OWNER] | 0;
    const entry = values[3 * cell];
    const slope = 4 * values[3 * cell + 1] - 3 * entry - values[3 * cell + 2];
    const curve = values[3 * cell + 2] - entry - slope;
    const root = Math.sqrt(Math.max(0, slope * slope + 4 * curve * (value - entry)));
    this.share = slope > 0 ? (2 * (value - entry)) / (slope + root) : (root - slope) / (2 * curve);
    return cell;
  }

  /** How often it passes a value, on its way from below every value to above them. */
  crossings(value: number): number {
    const { nodes, end, widest } = this;
    let count = 0;
    for (let at = this.reaching(value - widest); at < end; at += NODE) {
      if (this.isNear(at, value)) return IN_DOUBT;
      if (nodes[at + VALUE] >= value === (count % 2 === 0)) count++;
      if (nodes[at + BOTTOM] > value + widest) break;
    }
    return count + 1 - (count % 2);
  }

  /** 1 if it has turned back from above this value before the cell, and 0 if not. */
  passedBefore(cell: number, value: number): number {
    const at = this.entries[cell];
    const excess = this.nodes[at + CREST] - value;
    return Math.abs(excess) <= this.nodes[at + CREST_MARGIN] ? IN_DOUBT : Number(excess > 0);
  }

  private add(value: number, margin: number, cell: number, gap: number): void {
    const { nodes, end } = this;
    nodes[end + VALUE] = value;
    nodes[end + MARGIN] = margin;
    nodes[end + OWNER] = cell;
    nodes[end + GAP] = gap;
    this.end += NODE;
  }

  private isNear(at: number, value: number): boolean {
    return Math.abs(this.nodes[at + VALUE] - value) < this.nodes[at + MARGIN];
  }

  /** The first node that is not below the value. */
  private reaching(value: number): number {
    const { nodes, end, reached } = this;
    // Neighbouring beams mostly land in the same cell or the next few.
    if (reached < end && (reached === 0 || nodes[reached - NODE + TOP] < value)) {
      for (let at = reached; at < Math.min(end, reached + 8 * NODE); at += NODE) {
        if (nodes[at + TOP] >= value) return (this.reached = at);
      }
    }
    let low = 0;
    let high = (end / NODE) | 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nodes[middle * NODE + TOP] < value) low = middle + 1;
      else high = middle;
    }
    return (this.reached = low * NODE);
  }
}
