import { type Epoch, InputError, type Place } from "@sardop/core";
import { SaxesParser } from "saxes";
import { numberFault } from "./decimal.js";
import { timestampAt } from "./timestamp.js";

/** Real products nest eight deep. */
const MAX_DEPTH = 64;
/** Twenty days of state vectors, ten seconds apart, have two million. */
const MAX_ELEMENTS = 5_000_000;

/** An element whose accessors refuse missing or malformed content, and say on which line. */
export class XmlElement {
  readonly name: string;
  readonly place: Place;
  readonly children: XmlElement[] = [];
  content = "";

  private readonly lowerName: string;
  private readonly attributes: Readonly<Record<string, string>>;

  constructor(name: string, place: Place, attributes: Record<string, string> = {}) {
    this.name = name;
    this.lowerName = name.toLowerCase();
    this.attributes = attributes;
    this.place = place;
  }

  /** Every descendant at a path such as "orbitList/orbit", in any letter case. */
  all(path: string): XmlElement[] {
    let found: XmlElement[] = [this];
    for (const name of path.toLowerCase().split("/")) {
      const below: XmlElement[] = [];
      for (const parent of found) for (const child of parent.children) if (child.lowerName === name) below.push(child);
      found = below;
    }
    return found;
  }

  /** Like `all`, but there must be one at least. */
  some(path: string): XmlElement[] {
    const found = this.all(path);
    return found.length > 0 ? found : this.refuse(`has no <${path}>.`);
  }

  attribute(name: string): string | undefined {
    if (name in this.attributes) return this.attributes[name];
    for (const key in this.attributes) if (key.toLowerCase() === name) return this.attributes[key];
    return undefined;
  }

  one(path: string): XmlElement {
    return this.some(path)[0];
  }

  get text(): string {
    return this.content.trim();
  }

  numbers(): number[] {
    const words = this.text.split(/\s+/);
    const bad = words.find(numberFault);
    return bad === undefined
      ? words.map(Number)
      : this.refuse(`holds ${JSON.stringify(bad)}, which is ${numberFault(bad)}.`);
  }

  number(): number {
    const numbers = this.numbers();
    return numbers.length === 1 ? numbers[0] : this.refuse(`holds ${numbers.length} numbers in place of one.`);
  }

  /** The number in `unit`, which is m, km, m/s or km/s. An attribute may say that it is written in the other size. */
  measure(unit: string): number {
    const given = (this.attribute("unit") ?? this.attribute("units") ?? unit).toLowerCase();
    if (given === unit) return this.number();
    if (given === `k${unit}` || `k${given}` === unit)
      return given.length > unit.length ? this.number() * 1000 : this.number() / 1000;
    return this.refuse(`is in "${given}", where ${unit} is expected.`);
  }

  timestamp(): Epoch {
    return timestampAt(this.text, `<${this.name}>`, this.place);
  }

  refuse(problem: string, fix = "Was the file edited? Use the agency's original."): never {
    throw new InputError(problem, { key: [`<${this.name}>`], place: this.place, fix });
  }
}

/** Only XML's five built-in entities are expanded, so a document cannot grow as it is read. */
export function parseXml(text: string, source: string): XmlElement {
  const body = text.trimStart();
  const skippedLines = text.slice(0, text.length - body.length).split("\n").length - 1;
  const parser = new SaxesParser({ position: true, xmlns: false });
  const here = (): Place => ({ source, line: parser.line + skippedLines });
  const document = new XmlElement("", here());
  const open = [document];
  let [ended, count] = [false, 0];

  const append = (content: string): void => {
    open[open.length - 1].content += content;
  };
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("opentag", ({ name, attributes }) => {
    const element = new XmlElement(name.slice(name.indexOf(":") + 1), here(), attributes);
    open[open.length - 1].children.push(element);
    if (++count > MAX_ELEMENTS) element.refuse(`comes after ${MAX_ELEMENTS} other elements.`, "Cut the file shorter.");
    if (open.push(element) > MAX_DEPTH) element.refuse(`is nested more than ${MAX_DEPTH} deep.`);
  });
  parser.on("closetag", () => open.pop());
  parser.on("error", ({ message }) => {
    const inside = open.length > 1 ? ` inside <${open[open.length - 1].name}>` : "";
    const problem = ended
      ? `The file is cut off${inside}.`
      : `The XML is malformed${inside}: ${message.replace(/^\d+:\d+: |\.$/g, "")}.`;
    throw new InputError(problem, { place: here(), fix: "Download or copy it again." });
  });
  parser.write(body);
  ended = true;
  parser.close();
  return document.children[0];
}
