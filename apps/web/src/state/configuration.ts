// The scenario that is being edited, and the last good result.
import { batch, computed, signal } from "@preact/signals";
import { keysOf, sameKey, withValue } from "../keys.js";
import type { Change, Fault, Files, History, Keys, Setup } from "../protocol.js";
import type { Lane } from "./lane.js";

export interface Result {
  readonly name: string;
  readonly setup: Setup;
  readonly history: History;
}

export class Configuration {
  readonly name = signal("");
  readonly files = signal<Files>(new Map());
  readonly pinned = signal<Keys | undefined>(undefined);
  readonly aim = signal(0);
  readonly span = signal<Setup["span"]>(undefined);
  readonly result = signal<Result | undefined>(undefined);
  /** Why the result is not that of the form. */
  readonly fault = signal<Fault | undefined>(undefined);
  readonly lane: Lane;
  /** The worker applies changes, since only it knows the models. Until it answers, they wait here. */
  private readonly draft = signal<{ base: Keys; changes: readonly Change[]; source: number }>({
    base: {},
    changes: [],
    source: 0,
  });
  /** Counts the scenarios that have been opened. */
  readonly source = computed(() => this.draft.value.source);
  /** What the form shows. */
  readonly scenario = computed(() => {
    const { base, changes } = this.draft.value;
    return keysOf(changes.reduce<unknown>((keys, { key, value }) => withValue(keys, key, value), base));
  });
  /** For each section and model, its last good keys. The latest come last. */
  private readonly remembered = new Map<string, Map<unknown, unknown>>();

  constructor(lane: Lane) {
    this.lane = lane;
  }

  replace(scenario: Keys, name: string): Promise<void> {
    batch(() => {
      this.draft.value = { base: scenario, changes: [], source: this.source.value + 1 };
      this.name.value = name;
    });
    return this.compute();
  }

  change(key: Change["key"], value: unknown): void {
    const { changes } = this.draft.value;
    const choosesModel = key.length === 2 && key[1] === "model";
    const earlier = choosesModel ? [...(this.remembered.get(String(key[0]))?.values() ?? [])].reverse() : undefined;
    const last = changes.at(-1);
    const kept = last && sameKey(last.key, key) ? changes.slice(0, -1) : changes;
    this.draft.value = { ...this.draft.value, changes: [...kept, { key, value, earlier }] };
    void this.compute();
  }

  async compute(): Promise<void> {
    const [{ base, changes, source }, name] = [this.draft.value, this.name.value];
    const { pinned, files, aim, span } = this;
    const asked = { scenario: base, pinned: pinned.value, files: files.value, aim: aim.value, span: span.value };
    const reply = await this.lane.ask("history", { ...asked, changes });
    if (!reply || source !== this.draft.value.source) return;
    const { scenario, outcome } = reply.fault ? { scenario: base, outcome: reply } : reply.value;
    batch(() => {
      const left = this.draft.value.changes.filter((change) => !changes.includes(change));
      this.draft.value = { base: scenario, changes: left, source };
      this.fault.value = outcome.fault;
      if (outcome.fault) return;
      this.result.value = { name, setup: { ...asked, scenario }, history: outcome.value };
      this.remember(scenario);
    });
  }

  private remember(scenario: Keys): void {
    for (const [section, block] of Object.entries(scenario)) {
      const [{ model }, known] = [keysOf(block), this.remembered.get(section) ?? new Map<unknown, unknown>()];
      known.delete(model);
      this.remembered.set(section, known.set(model, block));
    }
  }
}
