import { Worker } from "node:worker_threads";
import type { Chart } from "@sardop/charts/svg";

/** Gives the work a way to draw charts on another thread, so that it can go on to the next meanwhile. */
export async function withDrawingThread<Result>(
  work: (toSvg: (chart: Chart) => Promise<string>) => Promise<Result>,
): Promise<Result> {
  const worker = new Worker(new URL("draw.js", import.meta.url), { resourceLimits: { maxYoungGenerationSizeMb: 96 } });
  const failure = new Promise<never>((_, reject) => worker.once("error", reject));
  failure.catch(() => undefined);
  const waiting: ((svg: string) => void)[] = [];
  worker.on("message", (svg: string) => waiting.shift()?.(svg));
  try {
    return await work((chart) => {
      worker.postMessage(JSON.stringify(chart));
      return Promise.race([failure, new Promise<string>((resolve) => waiting.push(resolve))]);
    });
  } finally {
    void worker.terminate();
  }
}
