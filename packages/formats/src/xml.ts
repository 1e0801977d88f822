import { type Epoch, InputError, type Place } from "@sardop/core";
import { SaxesParser } from "saxes";
import { timestampAt } from "./timestamp.js";

/** Real products nest eight deep. */
const MAX_DEPTH = 64;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** An element whose accessors refuse missing or malformed content, and say on which line. */
export class XmlElement {
  readonly name: string;
  readonly place: Place;
  readonly children: XmlElement[] = [];
  content = "";

  constructor(name: string, place: Place) {
    this.name = name;
    this.place = place;
  }

  /** Every descendant at a path such as "orbitList/orbit". */
  all(path: string): XmlElement[] {
    let found: XmlElement[] = [this];
    for (const name of path.split("/")) {
      found = found.flatMap((parent) => parent.children.filter((child) => child.name === name));
    }
    return found;
  }

  one(path: string): XmlElement {
    return this.all(path).at(0) ?? this.refuse(`has no <${path}>.`);
  }

  get text(): string {
    return this.content.trim();
  }

  numbers(): number[] {
    const words = this.text.split(/\s+/);
    const bad = words.find((word) => !DECIMAL.test(word) || !Number.isFinite(Number(word)));
    return bad === undefined ? words.map(Number) : this.refuse(`holds ${JSON.stringify(bad)}, which is not a number.`);
  }

  number(): number {
    const numbers = this.numbers();
    return numbers.length === 1 ? numbers[0] : this.refuse(`holds ${numbers.length} numbers in place of one.`);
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
  const parser = new SaxesParser({ position: true });
  const here = (): Place => ({ source, line: parser.line + skippedLines });
  const document = new XmlElement("", here());
  const open = [document];
  let ended = false;

  const append = (content: string): void => {
    open[open.length - 1].content += content;
  };
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("opentag", ({ name }) => {
    const element = new XmlElement(name.slice(name.indexOf(":") + 1), here());
    open[open.length - 1].children.push(element);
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
