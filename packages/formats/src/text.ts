import { InputError } from "@sardop/core";

/** Twenty times a day of multi-GNSS orbits, or a whole satellite catalogue, as text. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

export function refuseAsTooLarge(source: string): never {
  throw new InputError(`The file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB, or unpacks to more.`, {
    place: { source },
    fix: "Cut it to the times that you need.",
  });
}

/**
 * A file's text however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or a legacy code
 * page. Lines end in "\n". The code page is taken for Windows-1252, which matters to comments and titles only.
 */
export function decodeText(content: Uint8Array | string, source: string): string {
  const refuse = (problem: string, fix: string): never => {
    throw new InputError(problem, { fix, place: { source } });
  };
  if (content.length > MAX_FILE_BYTES) refuseAsTooLarge(source);
  const text = (typeof content === "string" ? content : decode(content))
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n");
  if (text.startsWith("\x1F") || text.startsWith("PK\x03\x04")) {
    refuse("The file is compressed in a way that sardop cannot open.", "Unpack it first.");
  }
  if (text.includes("\0")) refuse("The file is not text.", "Give a scenario, an orbit file or a product's annotation.");
  if (text.trim() === "") refuse("The file is empty.", "Was it saved or downloaded in full?");
  // DOS programs end a file with Ctrl-Z, and text pasted from a web page may bring its code fence.
  return (text.endsWith("\x1A") ? text.slice(0, -1) : text).replace(/^```\w*$/gm, "");
}

function decode(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (third === 0 && fourth === 0 && (second === 0 || second === 0xfe)) return decodeUtf32(bytes, true);
  if (first === 0 && second === 0) return decodeUtf32(bytes, false);
  // Every format here starts with an ASCII character, so without a mark its zero byte gives the order.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const marked = first === 0xef && second === 0xbb && third === 0xbf;
    return new TextDecoder("windows-1252").decode(bytes.subarray(marked ? 3 : 0));
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    if (code === 0 || code > 0x10ffff) return "\0";
    text += String.fromCodePoint(code);
  }
  return text;
}
