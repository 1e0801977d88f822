import { binary } from "#binary";
import type { Kernels } from "./exports.js";

let compiled: WebAssembly.Module | null | undefined;
let shared: Kernels | null | undefined;

/**
 * The instance that everything in this thread shares, so a caller's data last only until it calls other code.
 * Undefined where WebAssembly cannot run: in an engine without SIMD, or on a page whose security policy forbids it.
 */
export function sharedKernels(): Kernels | undefined {
  if (shared === undefined) shared = ownKernels() ?? null;
  return shared ?? undefined;
}

/** A new instance, whose memory is the caller's own. */
export function ownKernels(): Kernels | undefined {
  if (compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(decoded(binary));
    return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
  } catch {
    compiled ??= null;
    return undefined;
  }
}

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
