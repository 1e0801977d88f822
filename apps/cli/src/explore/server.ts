// Serves fixed contents on loopback. No request ever reaches the file system.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError } from "@sardop/core";
import { errorCode } from "../file-errors.js";

/** Contents by their path, without the first slash. */
export type Pages = Map<string, Uint8Array | string>;

const LOOPBACK = "127.0.0.1";
/** Any other name could be one that a stranger's page has pointed at this machine. The port may be a tunnel's. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const USUAL_PORT = 7273;

const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
};

/** Gives the page's address. Without a port it takes the usual one, which keeps bookmarks working, or else any. */
export async function serve(pages: Pages, port: number | undefined): Promise<string> {
  const server = createServer(({ method, url = "", headers }, response) => {
    const path = url.replace(/\?.*/s, "").slice(1) || "index.html";
    const content = pages.get(path);
    const status = !OWN_HOST.test(headers.host ?? "")
      ? 403
      : method !== "GET" && method !== "HEAD"
        ? 405
        : content === undefined
          ? 404
          : 200;
    response.writeHead(status, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      "Cross-Origin-Resource-Policy": "same-origin",
    });
    response.end(status === 200 ? content : undefined);
  });
  const listen = (on: number): Promise<void> =>
    new Promise((resolve, reject) => server.once("error", reject).listen(on, LOOPBACK, resolve));
  try {
    await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  } catch (error) {
    const why =
      errorCode(error) === "EADDRINUSE" ? "is in use" : `cannot be opened (${errorCode(error) ?? String(error)})`;
    throw new InputError(`Port ${port ?? USUAL_PORT} ${why}.`, {
      place: { source: "--port" },
      fix: "Give another, or leave it out.",
    });
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
