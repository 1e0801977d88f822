import { type MessagePort, workerData } from "node:worker_threads";
import { openMission } from "@sardop/scenario";
import { findStudy, runStudy } from "@sardop/studies";
import { encodingOf } from "../output/format.js";
import { openSession, prepare } from "../session.js";
import { Terminal } from "../terminal.js";
import { claim, type Job, LIMIT, makePart, type Message } from "./job.js";

/** What a thread does, until the main thread ends it. */
export async function work(): Promise<never> {
  const { job, counters, port } = workerData as { job: Job; counters: Int32Array; port: MessagePort };
  const send = (message: Message, transfer: ArrayBuffer[] = []): void => {
    port.postMessage(message, transfer);
  };

  const session = await openSession({ ...job, terminal: new Terminal(process.stdout, process.stderr) }, job.files);
  const note = (text: string): void => {
    send({ note: text });
  };
  const study = findStudy(session.registry, job.command);
  const host = { ...session.host, note, progress: undefined };
  const mission = await openMission(job.source, { ...prepare(session, job.flags), host, oneInstant: study.oneInstant });
  const { table, record } = await runStudy(study, mission, job.options, job.wanted);
  if (!table.parts || JSON.stringify(record) !== JSON.stringify(job.record)) throw new Error("the source has changed");
  const encoding = job.format && encodingOf(table, job.format, {});

  for (;;) {
    const limit = Atomics.load(counters, LIMIT);
    const index = claim(counters);
    if (index === undefined) {
      Atomics.wait(counters, LIMIT, limit);
      continue;
    }
    try {
      const made = await makePart(table.parts, index, encoding);
      send(
        { index, made },
        made.pieces.map(({ buffer }) => buffer as ArrayBuffer),
      );
    } catch {
      send({ index });
    }
  }
}
