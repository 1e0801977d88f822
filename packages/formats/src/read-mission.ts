import { InputError, type MissionData } from "@sardop/core";
import { oemFromKvn } from "./ccsds/oem.js";
import { ommFromCsv, ommFromJson, ommFromKvn } from "./ccsds/omm.js";
import type { Content, Member } from "./content.js";
import { csvReader } from "./csv/records.js";
import { finalsReader } from "./finals.js";
import type { MissionReader, ReadOptions } from "./reader.js";
import { sp3Reader } from "./sp3.js";
import { decodeText } from "./text.js";
import { tleReader } from "./tle.js";
import { unpack } from "./unpack.js";

/** Each gives undefined for what is not its format. */
const TEXT_FORMATS = [ommFromJson, oemFromKvn, ommFromKvn, sp3Reader, finalsReader, ommFromCsv, tleReader, csvReader];

const KNOWN =
  "sardop reads OEM, SP3, EOF, TLE, OMM, Sentinel-1 and TerraSAR-X annotations, and CSV with a header such as t_s,x_m,y_m,z_m.";

/** Reads a mission file, recognised by its content. `source` names it in errors. */
export async function readMission(content: Content, source: string, options?: ReadOptions): Promise<MissionData> {
  const reader = await recognise(await unpack(content, source));
  if (reader) return reader.read(options);
  throw new InputError("The file is in no known format.", { place: { source }, fix: KNOWN });
}

/** Undefined for text in none of the formats, which may be a scenario. */
export async function recognise(members: readonly Member[]): Promise<MissionReader | undefined> {
  const texts = members.map(({ content, source }) => ({ source, text: decodeText(content, source) }));
  const [{ text, source }] = texts;
  if (!/^\s*</.test(text)) {
    for (const format of TEXT_FORMATS) {
      const reader = format(text, source);
      if (reader) return reader;
    }
    return undefined;
  }
  // The XML parser loads on demand.
  const { recogniseXml } = await import("./recognise-xml.js");
  return recogniseXml(texts, KNOWN);
}
