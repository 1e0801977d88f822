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

/** Heights at evenly spaced latitudes and longitudes. */
export interface Posts {
  /** Of the first post, which is the south-western one. */
  readonly latitude: number;
  readonly longitude: number;
  readonly latitudeStep: number;
  readonly longitudeStep: number;
  readonly rows: number;
  readonly columns: number;
  /** Row by row from the south. NaN is a void, and makes the four cells around it unknown. */
  readonly heights: Float64Array;
}

/** An area in which a terrain is the bilinear surface through posts that cover it, or, without posts, unknown. */
export interface TerrainPatch extends Area {
  readonly posts?: Posts;
}

/** The ground, as one height for each place. No height lies outside its own `lowest` and `highest`. */
export interface Terrain extends HeightRange {
  /** The metres across its finest detail, such as between the posts of an elevation model. Searches step by it. */
  readonly spacing: number;
  /** NaN where it is unknown. The longitude may be any angle. */
  heightAt(latitude: number, longitude: number): number;
  /** Bounds that hold within an area. Offering them lets a search skip what lies well above or below the ground. */
  heightsWithin?(area: Area): HeightRange;
  /** Offered by a gridded terrain, so that batch paths can inline it. The patch holds the place, whole turns aside. */
  patchAt?(latitude: number, longitude: number): TerrainPatch;
}
