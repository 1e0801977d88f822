import { InputError, type MissionData } from "@sardop/core";
import { readOrbitCsv } from "./csv/orbit.js";
import { isSentinel1Annotation, readSentinel1Annotation } from "./sentinel-1.js";
import { decodeText } from "./text.js";
import { parseXml } from "./xml.js";

/** Reads a mission file, recognised by its content. `source` names it in errors. */
export function readMission(content: Uint8Array | string, source: string): MissionData {
  const text = decodeText(content, source);
  if (!/^\s*</.test(text)) return readOrbitCsv(text, source);
  const root = parseXml(text, source);
  if (isSentinel1Annotation(root)) return readSentinel1Annotation(root);
  throw new InputError(`This XML document, <${root.name}>, is not a Sentinel-1 product annotation.`, {
    place: root.place,
    fix: "Give one of the files directly under a product's annotation folder, or state vectors as CSV.",
  });
}
