// The ground's relief. Angles are geodetic, in radians, and heights are metres above the Earth model's surface.

/** With `lowest` above `highest`, it holds no height. */
export interface HeightRange {
  readonly lowest: number;
  readonly highest: number;
}

/** `east` is never less than `west`: across the antimeridian, one of them lies beyond ±π. */
export interface Area {
  readonly south: number;
  readonly north: number;
  readonly west: number;
  readonly east: number;
}

/** Evenly spaced latitudes and longitudes. Each place among them is a post. */
export interface PostLayout {
  /** Of the first post, which is the south-western one. */
  readonly latitude: number;
  readonly longitude: number;
  readonly latitudeStep: number;
  readonly longitudeStep: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Posts extends PostLayout {
  /** Row by row from the south. NaN is a void, and makes the four cells around it unknown. */
  readonly heights: Float64Array;
}

/** The heights in a file, which are read when they are asked for. They count from its `datum`. */
export interface HeightGrid extends PostLayout {
  /** The file's name, for messages. */
  readonly source: string;
  /** "ellipsoid", "egm96", "egm2008", or another datum's name. Undefined where the file does not say. */
  readonly datum?: string;
  /** Set where the heights are a geoid's own, and not the ground's. */
  readonly isGeoid?: boolean;
  /** Fills `into` with metres, eastward from this post. NaN is a void. */
  readRow(row: number, column: number, into: Float64Array): void;
}

/** An area in which a terrain is the bilinear surface through posts that cover it, or, without posts, unknown. */
export interface TerrainPatch extends Area {
  readonly posts?: Posts;
  /** Set where it is neither, so that only `heightAt` can tell. */
  readonly irregular?: boolean;
}

/** The ground, as one height for each place. No height lies outside its own `lowest` and `highest`. */
export interface Terrain extends HeightRange {
  /** The metres across its finest detail, such as between the posts of an elevation model. Searches step by it. */
  readonly spacing: number;
  /** Offered by a terrain that is unknown outside this area, so that messages can say where it lies. */
  readonly coverage?: Area;
  /** NaN where it is unknown. The longitude may be any angle. */
  heightAt(latitude: number, longitude: number): number;
  /** Bounds that hold within an area. Offering them lets a search skip what lies well above or below the ground. */
  heightsWithin?(area: Area): HeightRange;
  /** Offered by a gridded terrain, so that batch paths can inline it. The patch holds the place, whole turns aside. */
  patchAt?(latitude: number, longitude: number): TerrainPatch;
}
