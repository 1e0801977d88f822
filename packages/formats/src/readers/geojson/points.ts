import type { ReaderFile, Reading } from "@sardop/core";
import { DECIMAL, isKeys, type Keys, memoised, show } from "@sardop/core/internal";
import { parseJson } from "../../parsing/json.js";
import { nameAmong } from "../../parsing/target-headings.js";
import { leftOut, TargetListBuilder, TO_DEGREES } from "../../parsing/target-list.js";

const ORDER = "In GeoJSON the longitude comes first.";
/** Degrees on WGS84, or on the ITRF. */
const GEOGRAPHIC = /CRS:*84h?$|\b(4326|4979|7912|9000|9989|9990)$/i;
/** Collections within collections. */
const MAX_DEPTH = 16;

export function readPoints(file: ReaderFile): Reading {
  const list = new TargetListBuilder(file, ORDER);
  const nameKey = memoised(100, (keys: string) => nameAmong(keys.split("\n")));
  let [features, others, unplaced] = [0, 0, 0];

  const nameOf = (properties: unknown): string => {
    if (!isKeys(properties)) return "";
    const value = Object.values(properties)[nameKey(Object.keys(properties).join("\n"))];
    return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  };
  const addPoint = (position: unknown, name: string): void => {
    const where = features > 0 ? `Feature ${features}` : "The point";
    const numbers = Array.isArray(position) ? position.slice(0, 3).map(numberOf) : [];
    if (numbers.length < 2 || Number.isNaN(numbers[0] + numbers[1]) || (Number.isNaN(numbers[2]) && isGiven(position)))
      list.refuse(
        where,
        `The coordinates are ${JSON.stringify(position ?? null).slice(0, 80)}.`,
        "Give [longitude, latitude], and any height third.",
      );
    list.add(where, name, numbers[1], numbers[0], numbers.at(2) ?? NaN, "ellipsoid");
  };
  const visit = (node: unknown, name: string, depth: number): void => {
    if (depth > MAX_DEPTH) file.refuse("The collections are nested too deeply.");
    if (Array.isArray(node)) {
      for (const each of node) visit(each, name, depth + 1);
      return;
    }
    const member = (key: string): unknown => (isKeys(node) ? memberOf(node, key) : undefined);
    requireDegrees(member("crs"), file);
    const type = String(member("type")).normalize("NFKC").toLowerCase().replace(/\W/g, "");
    if (type === "feature") features++;
    if (!isKeys(node)) unplaced++;
    else if (type === "featurecollection") visit(member("features") ?? [], "", depth + 1);
    else if (type === "geometrycollection") visit(member("geometries") ?? [], name, depth + 1);
    else if (type === "feature") visit(member("geometry"), nameOf(member("properties")), depth + 1);
    else if (type === "point") addPoint(member("coordinates"), name);
    else if (type !== "multipoint") others++;
    else {
      [member("coordinates")].flat().forEach((position, index) => {
        addPoint(position, name && `${name} ${index + 1}`);
      });
    }
  };
  visit(parseJson(file), "", 0);
  const notes = [
    ...leftOut(others, "shape that is no point", "shapes that are no points"),
    ...leftOut(unplaced, "feature without a place", "features without a place"),
  ];
  return list.reading(notes, "Only points are targets. A GIS can give a shape's centroid or vertices as points.");
}

/** In any letter case. */
function memberOf(node: Keys, key: string): unknown {
  if (key in node) return node[key];
  for (const name in node) if (name.toLowerCase() === key) return node[name];
  return undefined;
}

function numberOf(value: unknown): number {
  return typeof value === "number" || (typeof value === "string" && DECIMAL.test(value)) ? Number(value) : NaN;
}

/** Whether a position has a height. */
function isGiven(position: unknown): boolean {
  return Array.isArray(position) && position[2] !== null;
}

/** The format's first version could name any system of coordinates, and GIS programs still do. */
function requireDegrees(crs: unknown, file: ReaderFile): void {
  if (!crs) return;
  const { name, code, href } = isKeys(crs) && isKeys(crs.properties) ? crs.properties : ({ name: crs } as Keys);
  const system = name ?? code ?? href;
  if (GEOGRAPHIC.test(String(system))) return;
  file.refuse(`The coordinates are in ${show(system)}, and not in degrees on WGS84.`, { fix: TO_DEGREES });
}
