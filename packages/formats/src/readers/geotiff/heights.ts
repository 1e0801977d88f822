// What a GeoTIFF's values mean as heights.
import type { ReaderFile } from "@sardop/core";
import type { GeoTIFFImage } from "geotiff";
import { geoKey } from "./georeference.js";

const [FOOT, SURVEY_FOOT] = [0.3048, 1200 / 3937];
/** By the EPSG code of a vertical system, of its datum, or of a system that has heights above the ellipsoid. */
const DATUMS: Partial<Record<number, string>> = {
  ...{ 5773: "egm96", 5171: "egm96", 3855: "egm2008", 1027: "egm2008", 5703: "NAVD88", 6360: "NAVD88", 8228: "NAVD88" },
  ...Object.fromEntries([4979, 5030, 7665, 9754, 7912, 4937, 6319].map((code) => [code, "ellipsoid"])),
};
/** "User-defined", and a mean sea level that is not named. */
const VAGUE = [0, 32767, 5714, 5100];
/** By the EPSG code of a unit, or of a vertical system that is not in metres. */
const UNITS: Partial<Record<number, number>> = {
  ...{ 9001: 1, 9002: FOOT, 9003: SURVEY_FOOT, 1033: 0.01, 1025: 0.001 },
  ...{ 8228: FOOT, 8050: FOOT, 6360: SURVEY_FOOT, 5702: SURVEY_FOOT, 8052: SURVEY_FOOT },
};
const UNIT_NAMES: readonly (readonly [RegExp, number])[] = [
  [/^(m|met(er|re)s?)\b/i, 1],
  [/^(us.?survey.?f(oo|ee)?t|ft.?us|us.?ft|foot.us)$/i, SURVEY_FOOT],
  [/^(ft|foot|feet|international f(oo|ee)t)$/i, FOOT],
  [/^(dm|decimet(er|re)s?)$/i, 0.1],
  [/^(cm|centimet(er|re)s?)$/i, 0.01],
  [/^(km|kilomet(er|re)s?)$/i, 1000],
];
/** The usual mark of a void in a file that declares none. The other usual marks lie beyond all heights and depths. */
const UNDECLARED_VOID = -9999;

export function datumOf(image: GeoTIFFImage): string | undefined {
  const codes = ["VerticalCSTypeGeoKey", "VerticalDatumGeoKey"].flatMap((name) => geoKey(image, name) ?? []);
  const code = codes.find((each) => !VAGUE.includes(each));
  if (code === undefined) return DATUMS[geoKey(image, "GeographicTypeGeoKey") ?? NaN];
  return DATUMS[code] ?? `EPSG:${code}`;
}

export async function metresFrom(image: GeoTIFFImage, file: ReaderFile): Promise<(value: number) => number> {
  const { fileDirectory } = image;
  const band = (await image.getGDALMetadata(0)) ?? {};
  const system = geoKey(image, "VerticalCSTypeGeoKey");
  // Beside a vertical system, GDAL keeps the scale and the offset as the third axis of the tie point.
  const [, , zScale = 0] = system === undefined ? [] : (fileDirectory.getValue("ModelPixelScale") ?? []);
  const [, , zPixel = 0, , , z = 0] = zScale === 0 ? [] : (fileDirectory.getValue("ModelTiepoint") ?? []);
  const scale = Number(band.SCALE ?? (zScale === 0 ? 1 : zScale));
  const offset = Number(band.OFFSET ?? z - zPixel * zScale);
  if (!Number.isFinite(scale + offset)) file.refuse("Its scale or its offset is no number.");

  const [name, code] = [
    typeof band.UNITTYPE === "string" ? band.UNITTYPE.trim() : "",
    geoKey(image, "VerticalUnitsGeoKey"),
  ];
  const unit = /^(|unknown|unspecified)$/i.test(name)
    ? code === undefined
      ? (UNITS[system ?? NaN] ?? 1)
      : UNITS[code]
    : UNIT_NAMES.find(([pattern]) => pattern.test(name))?.[1];
  if (unit === undefined) {
    return file.refuse(`Its values are in the unit ${name || `EPSG:${code}`}, which is no known length.`, {
      fix: "Give an elevation model in metres.",
    });
  }
  const nodata = nodataOf(image) ?? (scale === 1 && offset === 0 ? UNDECLARED_VOID : NaN);
  return (value) => (value === nodata ? NaN : (value * scale + offset) * unit);
}

/** As the file's own type of number holds it. */
export function nodataOf(image: GeoTIFFImage): number | undefined {
  const text = image.fileDirectory.getValue("GDAL_NODATA");
  if (text === undefined) return undefined;
  const value = parseFloat(text);
  return image.getSampleFormat() === 3 && image.getBitsPerSample() === 32 ? Math.fround(value) : value;
}
