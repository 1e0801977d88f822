// The thread of ../plot/drawing-thread.ts. It answers in the order in which it is asked.
import { on } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import { type Chart, toSvg } from "@sardop/charts/svg";

const port = parentPort as MessagePort;
for await (const [text] of on(port, "message")) port.postMessage(await toSvg(JSON.parse(String(text)) as Chart));
