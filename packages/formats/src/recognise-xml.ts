import { InputError } from "@sardop/core";
import { oemFromXml } from "./ccsds/oem.js";
import { ommFromXml } from "./ccsds/omm.js";
import { eofReader } from "./eof.js";
import { sentinel1Reader } from "./products/sentinel-1.js";
import { terrasarReader } from "./products/terrasar-x.js";
import type { MissionReader } from "./reader.js";
import { parseXml } from "./xml.js";

const XML_FORMATS = [terrasarReader, eofReader, oemFromXml, ommFromXml];

/** `known` lists the formats, for a document in none of them. */
export function recogniseXml(texts: readonly { text: string; source: string }[], known: string): MissionReader {
  const [{ source }] = texts;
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
  const fix = root.name === "XFDU" ? "Give the .SAFE folder that holds this manifest." : known;
  throw new InputError(`This XML document, <${root.name}>, is in no known format.`, { place: root.place, fix });
}
