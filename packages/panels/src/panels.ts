// A chart's content, before it is laid out. Values are already in the units that the axis titles name.

export type Row = Readonly<Partial<Record<string, number | string | null>>>;

export interface Point {
  readonly x: number;
  /** Null leaves a gap. */
  readonly y: number | null;
  readonly curve: string;
  /** How far y may be off, either way. It is drawn as a band. */
  readonly bound?: number;
  /** Whether it belongs to a second, pale curve of the same name, which is there to compare with. */
  readonly pale?: boolean;
}

/** A mark on the horizontal axis. */
export interface Tick {
  readonly x: number;
  readonly label: string;
}

export interface LinePanel {
  readonly kind: "lines";
  readonly x: string;
  readonly y: string;
  readonly points: readonly Point[];
  /** Where x is time: the seconds in its unit. */
  readonly seconds?: number;
  /** In place of the numbers on x. */
  readonly ticks?: readonly Tick[];
  /** Whether x is longitude and y latitude, in degrees, so that coastlines go underneath. */
  readonly map?: boolean;
  readonly style?: "line" | "steps" | "points";
  readonly log?: boolean;
  /** Drawn as a horizontal rule. */
  readonly level?: number;
  readonly domain?: readonly [number, number];
}

export interface DotPanel {
  readonly kind: "dots";
  readonly x: string;
  readonly dots: readonly { readonly x: number | null; readonly label: string; readonly curve: string }[];
}

export interface HeatPanel {
  readonly kind: "heat";
  readonly x: string;
  readonly y: string;
  readonly value: string;
  readonly seconds?: number;
  readonly ticks?: readonly Tick[];
  /** A pale cell's value is in doubt. */
  readonly cells: readonly (Readonly<Record<"x" | "x2" | "y" | "y2" | "value", number>> & {
    readonly pale?: boolean;
  })[];
}

/** The area between two edges. */
export interface Region {
  readonly curve: string;
  /** Where it begins and ends at each height. */
  readonly edges: readonly Readonly<Record<"y" | "x" | "x2", number>>[];
  /** Drawn in full colour. The others let what is under them show through. */
  readonly solid?: boolean;
}

export interface RegionPanel {
  readonly kind: "regions";
  readonly x: string;
  readonly y: string;
  /** The ends of the horizontal axis, and of the vertical one. What lies beyond is cropped. */
  readonly across: readonly [number, number];
  readonly domain: readonly [number, number];
  readonly regions: readonly Region[];
  /** Drawn as a vertical rule. */
  readonly rule?: Tick;
  readonly caption?: string;
}

export type Panel = LinePanel | DotPanel | HeatPanel | RegionPanel;
