// Finds a target's parts among a table's headings.
import { nameAmong, wordsIn } from "../../parsing/target-headings.js";
import type { Datum } from "../../parsing/target-list.js";

export type Axis = "latitude" | "longitude";

export interface AngleColumn {
  readonly axis: Axis;
  readonly index: number;
  /** Where minutes, seconds or the hemisphere have columns of their own, in that order. */
  readonly further: readonly number[];
  /** From a plain number to degrees north or east. */
  readonly scale: number;
}

export interface HeightColumn {
  readonly index: number;
  /** To metres. */
  readonly scale: number;
  readonly datum: Datum;
}

export interface TargetColumns {
  /** −1 where there is none. */
  readonly name: number;
  readonly latitude: AngleColumn;
  readonly longitude: AngleColumn;
  readonly height: HeightColumn | undefined;
  /** Which column was taken, where several might have been. */
  readonly notes: readonly string[];
}

interface Heading {
  readonly index: number;
  readonly text: string;
  /** Its words, with single spaces. */
  readonly words: string;
}

const AXES = {
  latitude: /\b(lat(itude?s?|itudine|dd|deg)?|breite(ngrad)?)\b|纬度/,
  longitude: /\b(lo?ng?(itude?s?|itudine|dd|deg)?|lon(dd|deg)|la?e?a?nge(ngrad)?)\b|经度/,
};
const LETTERS = { latitude: /^(point )?y( coord(inate)?)?( deg)?$/, longitude: /^(point )?x( coord(inate)?)?( deg)?$/ };
const HEMISPHERES = { latitude: /^n ?s( indicator)?$/, longitude: /^e ?w( indicator)?$/ };
const BACKWARDS = { latitude: /^(?!.*\b(n|north)\b).*\b(s|south)\b/, longitude: /^(?!.*\b(e|east)\b).*\b(w|west)\b/ };
const PARTS = [/\bmin(ute)?s?\b/, /\bsec(ond)?s?\b/, /\b(dir(ection)?|hem(i|isphere)?|ref|ns|ew)\b/];
const ON_A_MAP = [/\b(easting|rechtswert|utm [ex])\b/, /\b(northing|hochwert|utm [ny])\b/];

/** Words that make a column something else than the coordinate itself. */
const OTHER =
  /\b(sigma|sig|std|stdev|sd|err|error|acc|accuracy|precision|unc|uncertainty|rms|rate|vel|velocity|offset|diff|delta|name|geocentric|units?|datum|source|type|mode)\b/;
const LENGTH_UNIT = /\b(m|km|ft|feet|foot|met(er|re)s?|cm|mm)\b/;
const LENGTHS: readonly [RegExp, number][] = [
  [/\b(ft|feet|foot)\b/, 0.3048],
  [/\bkm\b/, 1000],
  [/\bcm\b/, 0.01],
  [/\bmm\b/, 0.001],
];

/** From the surest to the weakest. */
const HEIGHTS = [
  /\b(hae|ellipsoid(al)?|ellip|ell|ellh|ellipsoidische)\b/,
  /\b(heights?|hgt|ht|hoe?he|hauteur|altura|hoogte)\b|高程|高度/,
  /\b(alt|altitude?|altitudine|elev|elevation|ele|quota|a?msl|m?asl|agl|orthometric)\b|海拔/,
  /^(point )?[hz]\b/,
];
const NO_HEIGHT = /\b(angle|deg|degrees?|rad|tilt|undulation|separation|antenna|instrument|pole)\b|^geoid\b/;
const ABOVE_SEA =
  /\b(a?msl|m?asl|a s l|s l m|slm|m?s ?n ?m|n p m|sea|ortho(metric)?|geoid|egm ?\d*|navd ?\d*|nh?n|nap|ahd|u m)\b|海拔/;
const ABOVE_GROUND = /\b(agl|above (the )?ground)\b/;

function headingsOf(cells: readonly string[]): Heading[] {
  return cells.map((text, index) => ({ index, text, words: wordsIn(text).join(" ") }));
}

/** Whether the headings name both coordinates, in degrees or on a map. */
export function namesPlaces(cells: readonly string[]): boolean {
  const headings = headingsOf(cells);
  return hasBothAxes(headings) || isOnMap(headings);
}

/** Whether they have the plain X and Y that GIS programs write for longitude and latitude. */
export function namesXAndY(cells: readonly string[]): boolean {
  const headings = headingsOf(cells);
  return Object.values(LETTERS).every((letter) => headings.some(({ words }) => letter.test(words)));
}

/** Undefined where the coordinates are a map's. */
export function targetColumns(cells: readonly string[]): TargetColumns | undefined {
  const headings = headingsOf(cells);
  const byName = hasBothAxes(headings);
  if (!byName && !namesXAndY(cells)) return undefined;
  const notes: string[] = [];
  const taken = (what: string, [first, ...others]: readonly Heading[]): Heading => {
    if (others.length > 0) notes.push(`The ${what} is taken from the column "${first.text}", not "${others[0].text}".`);
    return first;
  };
  const [latitude, longitude] = (["latitude", "longitude"] as const).map((axis): AngleColumn => {
    const own = byName ? ofAxis(headings, axis) : headings.filter(({ words }) => LETTERS[axis].test(words));
    const wholes = own.filter(({ words }) => !PARTS.some((part) => part.test(words)));
    const { index, words } = taken(axis, wholes.length > 0 ? wholes.toSorted(plainestFirst) : own.slice(0, 1));
    const others = own.filter((each) => each.index !== index && wholes.length > 0 && !/\bdeg/.test(each.words));
    const [minutes, seconds, letter = headings.find((each) => HEMISPHERES[axis].test(each.words))] = PARTS.map((part) =>
      others.find((each) => part.test(each.words)),
    );
    return {
      axis,
      index,
      further: [minutes, minutes && seconds, letter].flatMap((each) => each?.index ?? []),
      scale:
        (/\brad(ians?)?\b/.test(words) ? 180 / Math.PI : 1) *
        (BACKWARDS[axis].test(words.replace("d m s", "")) ? -1 : 1),
    };
  });
  const heights = heightsAmong(headings);
  const height = heights.length > 0 ? heightColumn(taken("height", heights)) : undefined;
  return { name: nameAmong(cells), latitude, longitude, height, notes };
}

export function lengthScale(words: string): number | undefined {
  return LENGTH_UNIT.test(words) ? (LENGTHS.find(([unit]) => unit.test(words))?.[1] ?? 1) : undefined;
}

/** A title that speaks of both is no column of either. */
function ofAxis(headings: readonly Heading[], axis: Axis): Heading[] {
  const other = AXES[axis === "latitude" ? "longitude" : "latitude"];
  return headings.filter(({ words }) => {
    const plain = words.replace("d m s", "");
    return AXES[axis].test(plain) && !other.test(plain) && !OTHER.test(plain) && !LENGTH_UNIT.test(plain);
  });
}

function hasBothAxes(headings: readonly Heading[]): boolean {
  return ofAxis(headings, "latitude").length > 0 && ofAxis(headings, "longitude").length > 0;
}

function isOnMap(headings: readonly Heading[]): boolean {
  return ON_A_MAP.every((pattern) => headings.some(({ words }) => pattern.test(words)));
}

const plainestFirst = (a: Heading, b: Heading): number => a.words.split(" ").length - b.words.split(" ").length;

/** The best first: above the ellipsoid, then above the sea, then above the ground. */
function heightsAmong(headings: readonly Heading[]): Heading[] {
  // Beside an azimuth, an elevation without a unit is the angle to which a reflector is raised.
  const isAimed = headings.some(({ words }) => /\b(az|azimuth)\b/.test(words));
  const datums: readonly Datum[] = ["ellipsoid", "sea level", "ground"];
  const rank = (heading: Heading): number =>
    HEIGHTS.length * datums.indexOf(heightColumn(heading).datum) +
    HEIGHTS.findIndex((each) => each.test(heading.words));
  return headings
    .filter(({ words }) => HEIGHTS.some((each) => each.test(words)) && !OTHER.test(words) && !NO_HEIGHT.test(words))
    .filter(({ words }) => !(isAimed && /^elev(ation)?$/.test(words)) && words !== "ellipsoid")
    .filter(({ words }) => !AXES.latitude.test(words) && !AXES.longitude.test(words))
    .sort((a, b) => rank(a) - rank(b) || plainestFirst(a, b));
}

function heightColumn({ index, words }: Heading): HeightColumn {
  const datum = ABOVE_GROUND.test(words) ? "ground" : ABOVE_SEA.test(words) ? "sea level" : "ellipsoid";
  return { index, scale: lengthScale(words) ?? 1, datum };
}
