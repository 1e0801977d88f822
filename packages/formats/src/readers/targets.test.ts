import { expect, it } from "vitest";
import { TARGET_FILES } from "../../../../tooling/testing/ground.js";
import { readMission } from "../index.js";

async function read(text) {
  const { targets } = await readMission(text, "sites");
  return Array.from(targets.latitudeDeg, (lat, k) => [
    targets.names?.[k],
    lat,
    targets.longitudeDeg[k],
    targets.height[k],
  ]);
}
const close = (rows) => rows.map((row) => row.map((cell) => (Number.isFinite(cell) ? expect.closeTo(cell, 9) : cell)));
const BOTH = [
  ["North", 48.5, 11.25, 520],
  ["South", -33.75, -70.5, NaN],
];

it.each([
  TARGET_FILES.csv,
  TARGET_FILES.geojson,
  "Site ID;Breite;Länge;Höhe [m]\r\nNorth;48,5;11,25;520,0\r\nSouth;-33,75;-70,5;\r\n",
  "Reflectors, 2024\n\nLongitude (deg)\tLatitude (deg)\tStation\tEllipsoidal height (km)\n11.25 E\t48.5 N\tNorth\t0.52\nW 70.5\tS 33.75\tSouth\tn/a\n",
  `name,lat,lon,alt\nNorth,"48°30'00""N",11° 15′ E,520 m\nSouth,-33:45:00,0703000W,\n`,
  "name,lat deg,lat min,N/S,lon deg,lon min,E/W,h\nNorth,48,30,N,11,15,E,520\nSouth,33,45,S,70,30,W,\n",
  "name,lat,lon,height\n,-,-,km\nNorth,48.5,11.25,0.52\nSouth,-33.75,-70.5,\nTotal,14.75,-59.25,0.52\n",
  "X,Y,Z,Name\n11.25,48.5,520,North\n-70.5,-33.75,,South\n",
  "name,lat,lon,height\n,deg,deg,m\nNorth,48.5,11.25,520\n# Old,1.5,2.5,3\nSouth,−33.75,-70.5,\n",
])("reads the same targets from %j", async (text) => {
  expect(await read(text)).toEqual(close(BOTH));
});

it("takes a KML altitude only with its mode, and then from sea level", async () => {
  expect(await read(TARGET_FILES.kml)).toEqual([["North", 48.5, 11.25, NaN], BOTH[1]]);
  const absolute = TARGET_FILES.kml.replace(
    "<coordinates>11.25,48.5",
    "<altitudeMode>absolute</altitudeMode><coordinates>12.5,42",
  );
  // EGM96 is 48.613 m there.
  expect((await read(absolute))[0][3]).toBeCloseTo(568.613, 2);
});

it("keeps a name as it is written", async () => {
  const rows = await read('name,lat,lon\n=1+1,1,2\n"<b>, ""x""",1,3\n007,1,4\n');
  expect(rows.map(([name]) => name)).toEqual(["=1+1", '<b>, "x"', "007"]);
});

it.each([
  ["name,lat,lon\nA,135.5,35.2\n", /sites:2 .*swapped/],
  ["name,lat,lon\nA,11 E,48 N\n", /sites:2 .*swapped/],
  ['{"type": "Point", "coordinates": [35.2, 135.5]}', /longitude comes first/],
  ["name,lat,lon\nA,48.5,\n", /sites:2 .*longitude is missing/],
  ["name,lat,lon\nA,48 75 N,11\n", /more than 60 minutes/],
  ["name,easting,northing\nA,690000,5330000\n", /on a map/],
  ["name,lat,lon\n", /no targets/],
  [TARGET_FILES.geojson.replace('"features"', '"crs":{"properties":{"name":"EPSG:32632"}},"features"'), /32632/],
  [TARGET_FILES.kml.slice(0, -60), /cut off/],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
