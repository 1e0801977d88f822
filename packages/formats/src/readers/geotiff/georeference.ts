// Where a GeoTIFF's posts lie.
import { EARTH_EQUATORIAL_RADIUS, type ReaderFile } from "@sardop/core";
import type { GeoTIFFImage } from "geotiff";
import { type Placement, quotedName } from "../../parsing/raster.js";

const [GEOGRAPHIC, PIXEL_IS_POINT, USER_DEFINED] = [2, 2, 32767];
const DEGREES = [9102, 9122];
/** EPSG codes: WGS 84 and its realisations, and the ITRFs since 2000. */
const WGS84 = [4326, 4979, 9053, 9054, 9055, 9056, 9057, 9755, 7665, 9754, 8997, 8998, 8999, 9000, 9990, 7912];
/** These move with their plates, and lie within a few metres of WGS 84. */
const NEAR_WGS84: Partial<Record<number, string>> = {
  ...{ 4269: "NAD83", 4152: "NAD83", 4617: "NAD83", 4759: "NAD83", 6318: "NAD83", 6319: "NAD83" },
  ...{ 4258: "ETRS89", 4937: "ETRS89", 4171: "RGF93", 4619: "SWEREF99", 4283: "GDA94", 7844: "GDA2020" },
  ...{ 4167: "NZGD2000", 4490: "CGCS2000", 4612: "JGD2000", 6668: "JGD2011", 4674: "SIRGAS 2000" },
};

export function geoKey(image: GeoTIFFImage, name: string): number | undefined {
  const keys: Partial<Record<string, unknown>> = image.getGeoKeys() ?? {};
  return keys[name] === undefined ? undefined : Number(keys[name]);
}

/** Refuses any coordinates but degrees on WGS 84, or on a datum close to it. */
export function coordinateNotes(image: GeoTIFFImage, file: ReaderFile): string[] {
  const [model, projection, system] = ["GTModelTypeGeoKey", "ProjectedCSTypeGeoKey", "GeographicTypeGeoKey"].map(
    (name) => geoKey(image, name),
  );
  const named = (code: number | undefined): string => {
    const citation = String(image.getGeoKeys()?.GTCitationGeoKey ?? "").replace(/[^\w ()/+.-].*$/s, "");
    const names = [citation.trim(), code === undefined || code === USER_DEFINED ? "" : `EPSG:${code}`].filter(Boolean);
    return names.length > 0 ? ` (${names.join(", ")})` : "";
  };
  if ((model ?? projection ?? system) === undefined) {
    file.refuse("This TIFF file does not say in which coordinates it lies.", {
      fix: `If they are latitude and longitude: gdal_translate -a_srs EPSG:4326 ${quotedName(file)} geographic.tif`,
    });
  }
  if (model === undefined ? projection !== undefined : model !== GEOGRAPHIC) {
    warpFirst(file, `It is in a map projection${named(projection)}, and sardop needs latitude and longitude.`);
  }
  if (!DEGREES.includes(geoKey(image, "GeogAngularUnitsGeoKey") ?? DEGREES[0])) {
    warpFirst(file, "Its latitudes and longitudes are not in degrees.");
  }
  if (system !== undefined && WGS84.includes(system)) return [];
  const near = NEAR_WGS84[system ?? NaN];
  if (near) return [`Its ${near} coordinates are taken as WGS 84's, from which they differ by up to a few metres.`];
  const own =
    (system ?? USER_DEFINED) === USER_DEFINED &&
    (geoKey(image, "GeogSemiMajorAxisGeoKey") ?? EARTH_EQUATORIAL_RADIUS) === EARTH_EQUATORIAL_RADIUS &&
    [6326, USER_DEFINED].includes(geoKey(image, "GeogGeodeticDatumGeoKey") ?? USER_DEFINED) &&
    [7030, 7019, USER_DEFINED].includes(geoKey(image, "GeogEllipsoidGeoKey") ?? USER_DEFINED) &&
    !geoKey(image, "GeogPrimeMeridianLongGeoKey");
  return own ? [] : warpFirst(file, `Its latitudes and longitudes are on another datum${named(system)} than WGS 84.`);
}

export function placementOf(image: GeoTIFFImage, file: ReaderFile): Placement {
  const [matrix, scale, tie] = (["ModelTransformation", "ModelPixelScale", "ModelTiepoint"] as const).map(
    (tag) => image.fileDirectory.getValue(tag) as ArrayLike<number> | undefined,
  );
  // A pixel that is an area has its post in its middle, and its corner on the tie point.
  const inset = geoKey(image, "GTRasterTypeGeoKey") === PIXEL_IS_POINT ? 0 : 0.5;
  const placed = (latitude: number, longitude: number, latitudeStep: number, longitudeStep: number): Placement => ({
    ...{ latitude: latitude + inset * latitudeStep, longitude: longitude + inset * longitudeStep },
    ...{ latitudeStep, longitudeStep },
  });
  if (scale && tie?.length === 6) {
    if (scale[1] < 0) warpFirst(file, "Its spacing in latitude is negative, which programs read in opposite ways.");
    return placed(tie[4] + tie[1] * scale[1], tie[3] - tie[0] * scale[0], -scale[1], scale[0]);
  }
  if (matrix?.[1] === 0 && matrix[4] === 0) return placed(matrix[7], matrix[3], matrix[5], matrix[0]);
  if (matrix) return warpFirst(file, "Its rows do not run east and west.");
  return file.refuse(`It is placed by ${tie ? "control points, as an image is" : "nothing"}, and not by a grid.`, {
    fix: "Give an elevation model.",
  });
}

function warpFirst(file: ReaderFile, problem: string): never {
  const fix = `Convert it: gdalwarp -t_srs EPSG:4326 -r bilinear -ot Float32 -dstnodata -32768 ${quotedName(file)} geographic.tif`;
  return file.refuse(problem, { fix });
}
