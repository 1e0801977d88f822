import { InputError, type KeyPath, type Place } from "@sardop/core";
import { isKeys, type Keys } from "@sardop/core/internal";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import { restoreAsked } from "../designs.js";
import { Draft } from "../draft.js";

const TOP_KEY =
  /^[^\S\n]*["']?(version|epoch|product|orbit|earth|attitude|radar|aim|time|order)["']?\s*:(\s|[{["]|$)/im;
/** How a JSON result begins, and the line before its rows. */
const RESULT_HEAD = /^(\s*\{\s*"sardop"[^]*?),\s*"rows"\s*:/;

/** A mission file's title may look like a key, so "perhaps" is for text that no reader has claimed. */
export function looksLikeScenario(text: string, how: "surely" | "perhaps"): boolean {
  const head = text.slice(0, 100_000);
  if (how === "perhaps") return /^\s*\{/.test(head) || TOP_KEY.test(head);
  return !/^\s*</.test(head) && /(^|[{,])[ \t]*["']?orbit["']?\s*:[^]*\bmodel["']?\s*:/im.test(head);
}

/** Reads a scenario in YAML or JSON, or the scenario inside a JSON result. */
export function parseScenario(text: string, source: string, file: string): Draft {
  const head = RESULT_HEAD.exec(text)?.[1];
  const wanted = head?.includes('"scenario"') ? `${head}}` : text;
  const lines = new LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lines.linePos(offset);
    return { source, line, column: col };
  };
  const { contents, data } = parseYaml(asYaml(wanted), lines, placeAt);
  if (!isKeys(data)) {
    throw new InputError("A scenario is a set of keys, such as `orbit:`.", {
      place: { source },
      fix: "`sardop init` prints one to start from.",
    });
  }
  const inResult = "sardop" in data && isKeys(data.scenario) && isMap(contents);
  // An editor's link to the JSON Schema.
  delete data.$schema;
  const draft = new Draft(inResult ? (data.scenario as Keys) : data, source, file);
  for (const input of inResult && Array.isArray(data.inputs) ? (data.inputs as unknown[]) : []) {
    const { path, sha256, members } = isKeys(input) ? input : {};
    if (typeof path !== "string" || typeof sha256 !== "string") continue;
    draft.recorded.push({ path, sha256, ...(Array.isArray(members) && { members }) });
  }
  if (inResult) draft.result = structuredClone({ ...data, rows: undefined, columns: columnsIn(text) });
  if (inResult) restoreAsked(draft.data, data.designs);

  const mark = (node: unknown, key: KeyPath): void => {
    if (isSeq(node)) {
      node.items.forEach((item, index) => {
        if (isNode(item) && item.range) draft.mark([...key, index], placeAt(item.range[0]));
        mark(item, [...key, index]);
      });
    }
    for (const pair of isMap(node) ? node.items : []) {
      if (!isScalar(pair.key) || !pair.key.range) continue;
      const inner = [...key, String(pair.key.value)];
      draft.mark(inner, placeAt(pair.key.range[0]));
      mark(pair.value, inner);
    }
  };
  mark(inResult ? contents.get("scenario", true) : contents, []);
  return draft;
}

/** The keys of a result's first row. */
function columnsIn(text: string): string[] {
  const [, row = ""] = /"rows"\s*:\s*\[\s*\{([^}]*)/.exec(text) ?? [];
  return Array.from(row.matchAll(/"([\w.]+)"\s*:/g), ([, name]) => name);
}

/** YAML forbids tabs as indentation and JSON's // comments, and web pages paste spaces that are not spaces. */
function asYaml(text: string): string {
  const spaced = text.replace(/[\u00A0\u202F]/g, " ");
  const level = /^ +(?=[\w"-])/m.exec(spaced)?.[0] ?? "  ";
  return spaced.replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", level)).replace(/^( *)\/\//gm, "$1# ");
}

/** A flag's value: a number, a word, a [list] or { keys }. */
export function parseValue(text: string, place: Place): unknown {
  if (text.trim() === "") return null;
  // Anything else is taken as it stands, so that a path may hold any character.
  if (!/^\s*([[{"']|null\s*$)/.test(text)) return text.trim();
  return parseYaml(text, new LineCounter(), () => place).data;
}

function parseYaml(
  text: string,
  lineCounter: LineCounter,
  placeAt: (offset: number) => Place,
): { contents: unknown; data: unknown } {
  const refuse = (message: string, offset: number, fix: string): never => {
    throw new InputError(`This is not valid YAML or JSON: ${message.replace(/\.$/, "")}.`, {
      place: placeAt(offset),
      fix,
    });
  };
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: "error" });
  const error = document.errors.at(0);
  if (error?.code === "DUPLICATE_KEY") refuse("a key is given twice", error.pos[0], "Remove one of them.");
  if (error?.code === "MULTIPLE_DOCS")
    refuse("a second document starts here", error.pos[0], "Keep one scenario in a file.");
  if (error) {
    const atEnd = error.pos[0] >= text.trimEnd().length;
    refuse(error.message, error.pos[0], atEnd ? "Is it cut off?" : "Check the indentation, quotes and brackets.");
  }
  if (/\bname["']?\s*:\s*[-+.\d]/i.test(text)) {
    // A target that is called 007 or 1.10 keeps that name.
    visit(document, {
      Map(_, keys) {
        const name = keys.get("name", true);
        if (typeof name?.value === "number" && (keys.has("lat_deg") || keys.has("line"))) name.value = name.source;
      },
    });
  }
  try {
    return { contents: document.contents, data: document.toJS({ maxAliasCount: 100 }) };
  } catch (cause) {
    return refuse(
      cause instanceof Error ? cause.message : String(cause),
      0,
      "Write the values out in place of aliases.",
    );
  }
}
