import { InputError, type MissionData } from "@sardop/core";
import { oemFromKvn, oemFromXml } from "./ccsds/oem.js";
import { ommFromCsv, ommFromJson, ommFromKvn, ommFromXml } from "./ccsds/omm.js";
import type { Content, Member } from "./content.js";
import { csvReader } from "./csv/records.js";
import { eofReader } from "./eof.js";
import { finalsReader } from "./finals.js";
import { sentinel1Reader } from "./products/sentinel-1.js";
import { terrasarReader } from "./products/terrasar-x.js";
import type { MissionReader, ReadOptions } from "./reader.js";
import { sp3Reader } from "./sp3.js";
import { decodeText } from "./text.js";
import { tleReader } from "./tle.js";
import { unpack } from "./unpack.js";
import { parseXml } from "./xml.js";

/** Each gives undefined for what is not its format. */
const TEXT_FORMATS = [ommFromJson, oemFromKvn, ommFromKvn, sp3Reader, finalsReader, ommFromCsv, tleReader, csvReader];
const XML_FORMATS = [terrasarReader, eofReader, oemFromXml, ommFromXml];

const KNOWN =
  "sardop reads OEM, SP3, EOF, TLE, OMM, Sentinel-1 and TerraSAR-X annotations, and CSV with a header such as t_s,x_m,y_m,z_m.";

/** Reads a mission file, recognised by its content. `source` names it in errors. */
export async function readMission(content: Content, source: string, options?: ReadOptions): Promise<MissionData> {
  const reader = recognise(await unpack(content, source));
  if (reader) return reader.read(options);
  throw new InputError("The file is in no known format.", { place: { source }, fix: KNOWN });
}

/** Undefined for text in none of the formats, which may be a scenario. */
export function recognise(members: readonly Member[]): MissionReader | undefined {
  const texts = members.map(({ content, source }) => ({ source, text: decodeText(content, source) }));
  const [{ text, source }] = texts;
  if (!/^\s*</.test(text)) {
    for (const format of TEXT_FORMATS) {
      const reader = format(text, source);
      if (reader) return reader;
    }
    return undefined;
  }
  const roots = texts.map((each) => parseXml(each.text, each.source));
  const [root] = roots;
  const readers = [
    sentinel1Reader(roots),
    ...roots.flatMap((each) => XML_FORMATS.map((format) => format(each))),
  ].filter((reader) => reader !== undefined);
  if (readers.length > 1 && roots.length > 1) {
    throw new InputError(`This is one of ${readers.length} products in the folder or archive.`, {
      place: { source },
      fix: "Give one product's own folder, or its annotation.",
    });
  }
  if (readers.length > 0) return readers[0];
  const fix = root.name === "XFDU" ? "Give the .SAFE folder that holds this manifest." : KNOWN;
  throw new InputError(`This XML document, <${root.name}>, is in no known format.`, { place: root.place, fix });
}
