// The renderer and its font ship beside the program, so that a PNG looks the same on every machine.
import { readFile } from "node:fs/promises";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** Pixels for each of the SVG's: about 300 an inch across a printed page. */
const ZOOM = 2.5;
/** It has the letter widths of Arial, which the SVG asks for. */
const FONT = "Arimo";

const shipped = (name: string): Promise<Uint8Array<ArrayBuffer>> => readFile(new URL(`png/${name}`, import.meta.url));

let started: Promise<void> | undefined;

export async function toPng(svg: string): Promise<Uint8Array> {
  await (started ??= shipped("resvg.wasm").then(initWasm));
  const fontBuffers = await Promise.all([shipped("regular.ttf"), shipped("bold.ttf")]);
  const renderer = new Resvg(svg, {
    fitTo: { mode: "zoom", value: ZOOM },
    font: { fontBuffers, defaultFontFamily: FONT, sansSerifFamily: FONT },
  });
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
}
