import type { ReaderFile, Reading } from "@sardop/core";
import { DECIMAL } from "@sardop/core/internal";
import type { Undulation } from "../../parsing/sea-level.js";
import { type Datum, leftOut, TargetListBuilder } from "../../parsing/target-list.js";
import { type XmlElement, xmlRecords } from "../../parsing/xml.js";

/** A point that is clamped has no height, whatever its third number. */
const MODES = new Map<string, Datum | "clamped">([
  ["clamptoground", "clamped"],
  ["clamptoseafloor", "clamped"],
  ["relativetoground", "ground"],
  ["relativetoseafloor", "ground"],
  ["absolute", "sea level"],
]);

export function readPlacemarks(file: ReaderFile, undulation: Undulation | undefined): Reading {
  const list = new TargetListBuilder(file, "In KML the longitude comes first.", undulation);
  let others = 0;
  for (const placemark of xmlRecords(file.text, file.source, "Placemark")) {
    const name = placemark.all("name").at(0)?.text ?? "";
    const points = placemark.descendants("Point");
    if (points.length === 0) others++;
    for (const [index, point] of points.entries()) {
      const coordinates = point.one("coordinates");
      const [longitude, latitude, altitude = NaN] = numbersIn(coordinates);
      const mode = modeOf(point);
      list.add(
        coordinates.place.line ?? "A placemark",
        name && points.length > 1 ? `${name} ${index + 1}` : name,
        latitude,
        longitude,
        mode === "clamped" ? NaN : altitude,
        mode === "clamped" ? "ellipsoid" : mode,
      );
    }
  }
  const notes = leftOut(others, "placemark that is no point", "placemarks that are no points");
  return list.reading(notes, "Only pins are targets, and not paths, polygons or links to other files.");
}

function numbersIn(coordinates: XmlElement): number[] {
  const words = coordinates.text.split(",").map((word) => word.trim());
  if (words.length >= 2 && words.length <= 3 && words.every((word) => DECIMAL.test(word))) return words.map(Number);
  return coordinates.refuse(
    `holds ${JSON.stringify(coordinates.text.slice(0, 80))}, which is not one point.`,
    "Write longitude,latitude or longitude,latitude,altitude, with decimal points.",
  );
}

function modeOf(point: XmlElement): Datum | "clamped" {
  const mode = point.all("altitudeMode").at(0);
  if (!mode?.text) return "clamped";
  return (
    MODES.get(mode.text.toLowerCase()) ??
    mode.refuse(`is "${mode.text}".`, "Use clampToGround, relativeToGround or absolute.")
  );
}
