import { type MessagePort, workerData } from "node:worker_threads";
import { openMission, provenanceOf } from "@sardop/scenario";
import { encodingOf } from "../output/format.js";
import { prepare } from "../prepare.js";
import { claim, type Job, LIMIT, makePart, type Message, SHARED } from "./job.js";

const { job, counters, port } = workerData as { job: Job; counters: Int32Array; port: MessagePort };
const send = (message: Message, transfer: ArrayBuffer[] = []): void => {
  port.postMessage(message, transfer);
};

const { host, ...options } = await prepare(job.flags, job.files);
const note = (text: string): void => {
  send({ note: text });
};
const mission = await openMission(job.source, { ...options, host: { ...host, note, progress: undefined } });
const table = SHARED[job.command](mission, job.flags);
if (!table.parts || JSON.stringify(provenanceOf(mission)) !== JSON.stringify(job.provenance)) {
  throw new Error("the source has changed");
}
const encoding = job.format && encodingOf(table, job.format, {});

// The main thread ends this.
for (;;) {
  const limit = Atomics.load(counters, LIMIT);
  const index = claim(counters);
  if (index === undefined) {
    Atomics.wait(counters, LIMIT, limit);
    continue;
  }
  try {
    const made = makePart(table.parts, index, encoding);
    send(
      { index, made },
      made.pieces.map(({ buffer }) => buffer as ArrayBuffer),
    );
  } catch {
    send({ index });
  }
}
