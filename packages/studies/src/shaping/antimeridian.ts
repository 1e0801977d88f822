// Lines and areas on the globe, as a map of longitude and latitude must draw them: cut at ±180°, and closed over a pole.
import type { Position } from "@sardop/table";
import { Clipper, ClipType, FillRule, type Path64, type Point64, type PolyPath64, PolyTree64 } from "clipper2-ts";

/** The clipping works in whole numbers, of which this many make a degree. One is 11 cm. */
const PER_DEGREE = 1e6;
/** Degrees of longitude. */
const WIDEST_STEP = 80;
/** Degrees of longitude. A longer step is halved along the great circle, which near a pole is far from straight. */
const LONGEST_STEP = 3;
const MOST_HALVINGS = 10;
const RADIANS = Math.PI / 180;

const WORLD: Position[] = [
  [-180, -90],
  [180, -90],
  [180, 90],
  [-180, 90],
];

/** A line in pieces, each of which ends on the antimeridian where the next begins on its other side. */
export function cutLine(points: readonly Position[]): Position[][] {
  const pieces: Position[][] = [[points[0]]];
  for (const next of points.slice(1).flatMap((point, k) => arc(points[k], point))) {
    const piece = pieces[pieces.length - 1];
    const [lon, lat] = piece[piece.length - 1];
    if (Math.abs(next[0] - lon) <= 180) piece.push(next);
    else {
      const edge = 180 * Math.sign(lon);
      const crossing = lat + (next[1] - lat) * ((edge - lon) / eastward(lon, next[0]) || 0);
      piece.push([edge, crossing]);
      pieces.push([[-edge, crossing], next]);
    }
  }
  return pieces.filter(({ length }) => length > 1);
}

/** The ground that any of these small triangles covers, as polygons: an anticlockwise ring, and then its holes. */
export function unitedArea(triangles: readonly (readonly Position[])[]): Position[][][] {
  const tree = new PolyTree64();
  const paths = borders(triangles.flatMap(onMap));
  Clipper.booleanOpWithPolyTree(ClipType.Intersection, paths, [WORLD.map(toWhole)], tree, FillRule.NonZero);
  const childrenOf = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, k) => node.child(k));
  const polygonsIn = (node: PolyPath64): Position[][][] =>
    childrenOf(node).flatMap((outer) => {
      const holes = childrenOf(outer);
      return [[outer, ...holes].map(({ poly }) => ringOf(poly ?? [])), ...holes.flatMap(polygonsIn)];
    });
  return polygonsIn(tree);
}

/**
 * The same area without the edges that neighbours share, which run both ways and cancel. Each would cost the clipping
 * time, and leave a sliver wherever another edge crosses it.
 */
function borders(paths: readonly Path64[]): Path64[] {
  const keyOf = ({ x, y }: Point64): string => `${x} ${y}`;
  const leaving = new Map<string, Point64[]>();
  for (const path of paths) {
    path.forEach((from, k) => {
      const to = path[(k + 1) % path.length];
      const back = leaving.get(keyOf(to)) ?? [];
      const twin = back.findIndex(({ x, y }) => x === from.x && y === from.y);
      if (twin >= 0) back.splice(twin, 1);
      else leaving.set(keyOf(from), [...(leaving.get(keyOf(from)) ?? []), to]);
    });
  }
  // As many edges leave a point as reach it, so a walk can end only where it began.
  return [...leaving.values()].flatMap((edges) => {
    const ring: Path64 = [];
    for (let next = edges.pop(); next; next = leaving.get(keyOf(next))?.pop()) ring.push(next);
    return ring.length > 2 ? [ring] : [];
  });
}

/** An anticlockwise path whose longitudes run on past ±180°, with a copy for the part that does. */
function onMap(corners: readonly Position[]): Path64[] {
  const outline = corners.flatMap((corner, k) => arc(corner, corners[(k + 1) % corners.length]));
  const turn = 360 * PER_DEGREE;
  const path: Path64 = [];
  for (const { x, y } of [...outline, outline[0]].map(toWhole))
    path.push({ x: x + turn * Math.round(((path.at(-1)?.x ?? x) - x) / turn), y });
  const [start, end] = [path[0], path[path.length - 1]];
  // A path that ends a whole turn from its start has gone round a pole.
  const pole = Math.sign(start.y) * 90 * PER_DEGREE;
  if (end.x === start.x) path.pop();
  else path.push({ x: end.x, y: pole }, { x: start.x, y: pole });
  if (Clipper.area(path.map(({ x, y }) => ({ x: x - start.x, y: y - start.y }))) < 0) path.reverse();
  return [-turn, 0, turn]
    .map((shift) => path.map(({ x, y }) => ({ x: x + shift, y })))
    .filter((copy) => copy.some(({ x }) => x > -turn / 2) && copy.some(({ x }) => x < turn / 2));
}

/** Closed, and with no step so long that a reader could take it the other way round the Earth. */
function ringOf(path: Path64): Position[] {
  return [...path, path[0]].flatMap(({ x, y }, k) => {
    const before = path[Math.max(0, k - 1)];
    const steps = Math.ceil(Math.abs(x - before.x) / (WIDEST_STEP * PER_DEGREE)) || 1;
    return Array.from({ length: steps }, (_, step): Position => {
      const left = 1 - (step + 1) / steps;
      return [(x - left * (x - before.x)) / PER_DEGREE, (y - left * (y - before.y)) / PER_DEGREE];
    });
  });
}

/** The points after `from`, up to `to`. They are the same either way round, so neighbouring triangles leave no slit. */
function arc(from: Position, to: Position, halvings = 0): Position[] {
  if (Math.abs(eastward(from[0], to[0])) <= LONGEST_STEP || halvings === MOST_HALVINGS) return [to];
  const [a, b] = [from, to].map(([lon, lat]) => {
    const [east, north] = [lon * RADIANS, lat * RADIANS];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  });
  const [x, y, z] = a.map((value, axis) => value + b[axis]);
  const middle: Position = [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  return [...arc(from, middle, halvings + 1), ...arc(middle, to, halvings + 1)];
}

/** The shorter way round. */
function eastward(from: number, to: number): number {
  return to - from - 360 * Math.round((to - from) / 360);
}

function toWhole([lon, lat]: Position): Point64 {
  return { x: Math.round(lon * PER_DEGREE), y: Math.round(lat * PER_DEGREE) };
}
