import { signal } from "@preact/signals";
import type { FromWorker, Job, Outcome, Reply, Request, ToWorker } from "../protocol.js";

/** Milliseconds that an outdated job may take. A short one is let finish, so that a dragged slider shows its effect. */
const PATIENCE = 700;

interface Task {
  readonly message: Omit<ToWorker, "plugins">;
  readonly settle: (outcome: Outcome<unknown> | undefined) => void;
}

/** A worker that computes only the latest thing asked of it. */
export class Lane {
  /** Undefined while idle, and null before a job has said how far it is. */
  readonly progress = signal<number | null | undefined>(undefined);
  /** Whether a job has ever reached the worker. The first cannot while the page is busy. */
  readonly reached = signal(false);
  private readonly plugins: () => readonly string[];
  private worker: Worker | undefined;
  private running: Task | undefined;
  private waiting: Task | undefined;
  private overdue = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(plugins: () => readonly string[]) {
    this.plugins = plugins;
  }

  /** Undefined if the job was dropped for a later one. */
  ask<Name extends Job>(job: Name, request: Request<Name>): Promise<Outcome<Reply<Name>> | undefined> {
    return new Promise((resolve) => {
      this.waiting?.settle(undefined);
      this.waiting = { message: { job, request }, settle: resolve as Task["settle"] };
      this.advance();
    });
  }

  /** Lets the worker load before there is a job for it. */
  prepare(): Worker {
    return (this.worker ??= this.spawn());
  }

  cancel(): void {
    this.waiting?.settle(undefined);
    this.waiting = undefined;
    if (this.running) this.abandon();
  }

  private advance(): void {
    if (this.running && this.waiting && this.overdue) this.abandon();
    const task = this.waiting;
    if (this.running || !task) return;
    [this.running, this.waiting, this.progress.value] = [task, undefined, null];
    this.prepare().postMessage({ ...task.message, plugins: this.plugins() } satisfies ToWorker);
  }

  /** A running computation cannot be interrupted, so its worker is replaced. */
  private abandon(outcome?: Outcome<unknown>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome: Outcome<unknown> | undefined): void {
    clearTimeout(this.timer);
    this.running?.settle(outcome);
    [this.running, this.overdue] = [undefined, false];
    if (!this.waiting) this.progress.value = undefined;
  }

  private spawn(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      if (worker !== this.worker) return;
      if ("progress" in data) this.progress.value = data.progress;
      else if ("outcome" in data) this.finish(data.outcome);
      else {
        this.reached.value = true;
        this.timer = setTimeout(() => {
          this.overdue = true;
          this.advance();
        }, PATIENCE);
      }
      this.advance();
    });
    worker.addEventListener("error", () => {
      if (worker !== this.worker) return;
      const message = "The computation could not run. Is the page's server still there? Reload the page.";
      this.abandon({ fault: { message, key: [], beside: message } });
      this.advance();
    });
    return worker;
  }
}
