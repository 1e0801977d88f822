// The page's state, and what a person can do to it.
import { batch, computed, effect, signal } from "@preact/signals";
import { InputError, type Interval, isInputError } from "@sardop/core";
import type { Example } from "@sardop/scenario";
import type { Files, Keys, Outcome, Reply, Source } from "../protocol.js";
import { Configuration } from "./configuration.js";
import { save, type Taken, takeServed } from "./files.js";
import { Lane } from "./lane.js";
import { formatLink, type Link, parseLink } from "./link.js";
import { isZoomed, WHOLE } from "./span.js";
import { followStudy, type Studied } from "./study.js";
import { valuesFor } from "./study-options.js";

/** Milliseconds. Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY = 250;

export interface Notice {
  readonly texts: readonly string[];
  readonly bad?: boolean;
}

export class Explorer {
  private source: Source = {};
  private readonly plugins = (): string[] =>
    (this.source.plugins ?? []).map((each) => new URL(each, location.href).href);
  readonly lanes = {
    history: new Lane(this.plugins),
    study: new Lane(this.plugins),
    open: new Lane(this.plugins),
    save: new Lane(this.plugins),
  };
  readonly configuration = new Configuration(this.lanes.history);
  readonly known = signal<Reply<"start"> | undefined>(undefined);
  readonly notice = signal<Notice | undefined>(undefined);
  readonly options = signal<Keys>({});
  readonly wantedView = signal<string | undefined>(undefined);
  /** The time that was pointed at. The cursor stands at the nearest instant. */
  readonly wantedTime = signal<number | undefined>(undefined);
  readonly study = signal<Studied | undefined>(undefined);
  private filesTaken = 0;

  readonly view = computed(() => {
    const { views = [] } = this.configuration.result.value?.history ?? {};
    return views.find(({ name }) => name === this.wantedView.value) ?? views.at(0);
  });
  readonly instants = computed(
    () => this.configuration.result.value?.history.present.rows.map((row) => Number(row.t_s)) ?? [],
  );
  readonly cursor = computed(() => {
    const [instants, t = -Infinity] = [this.instants.value, this.wantedTime.value];
    return instants.reduce(
      (best, each, index) => (Math.abs(each - t) < Math.abs(instants[best] - t) ? index : best),
      0,
    );
  });
  readonly time = computed(() => this.instants.value.at(this.cursor.value));
  readonly link = computed(() => {
    const [{ result }, view, options] = [this.configuration, this.view.value, this.options.value];
    if (!result.value || !view) return undefined;
    const {
      name,
      setup,
      history: { span },
    } = result.value;
    const t = this.wantedTime.value === undefined ? undefined : this.time.value;
    return formatLink({
      name,
      view: view.name,
      t,
      aim: setup.aim || undefined,
      span: isZoomed(span) || span.warning ? span.shown : undefined,
      study: { ...options, ...valuesFor(view.form, options) },
      pinned: setup.pinned,
      scenario: setup.scenario,
    });
  });

  start(): Promise<void> {
    return this.reporting(async () => {
      this.lanes.history.prepare();
      this.source = (await (await fetch("source.json")).json()) as Source;
      this.configuration.files.value = this.withFiles(await takeServed(this.source));
      const { view, time, options, study: studied } = this;
      followStudy({ view, time, options, studied, lane: this.lanes.study, result: this.configuration.result });
      // The first result goes before the form, and nothing may displace either.
      await this.openAddress();
      this.known.value = valueOf(await this.lanes.history.ask("start", null));
      this.followAddress();
    });
  }

  /** The browser's Back button returns to what was there before. */
  async openPreset(name: string): Promise<void> {
    const { scenario, caveat } = this.known.value?.presets[name] ?? {};
    this.notice.value = caveat ? { texts: [caveat] } : undefined;
    if (scenario) await this.openAnew({ ...scenario }, name);
  }

  async openExample({ title, text, scenario, pinned, view, options = {}, t }: Example): Promise<void> {
    await this.openAnew({ ...scenario }, title, () => {
      this.notice.value = { texts: [text] };
      [this.wantedView.value, this.wantedTime.value, this.options.value] = [view, t, options];
      this.configuration.pinned.value = pinned && { ...pinned };
    });
  }

  showSpan(span: Interval): void {
    this.configuration.span.value = span;
    void this.configuration.compute();
  }

  openFiles(taking: Promise<Taken>): Promise<void> {
    return this.reporting(async () => {
      const { configuration } = this;
      const taken = await taking;
      if (taken.length === 0) return;
      const [files, dropped] = [this.withFiles(taken), taken.map(([name]) => name)];
      const setup = { scenario: configuration.scenario.value, pinned: undefined, files, aim: 0 };
      const opened = valueOf(await this.lanes.open.ask("open", { ...setup, dropped }));
      if (!opened) return;
      configuration.files.value = files;
      this.notice.value = opened.notes.length > 0 ? { texts: opened.notes } : undefined;
      if (opened.name === undefined) return configuration.replace(opened.scenario, configuration.name.value);
      if (opened.scenario.product !== undefined) this.wantedView.value = this.known.value?.productView;
      await this.openAnew(opened.scenario, opened.name);
    });
  }

  pin(wanted: boolean): void {
    const { pinned, result } = this.configuration;
    pinned.value = wanted ? result.value?.setup.scenario : undefined;
    void this.configuration.compute();
  }

  download(what: "yaml" | "csv"): Promise<void> {
    return this.reporting(async () => {
      const result = this.configuration.result.value;
      const content = result && valueOf(await this.lanes.save.ask(what, result.setup));
      if (content) this.save(content instanceof File ? content.name : "scenario.yaml", content);
    });
  }

  save(ending: string, content: Blob): void {
    const stem = (this.configuration.result.value?.name ?? "").replace(/\.\w+$/, "").replace(/[^\w-]+/g, "_");
    save(`${stem.slice(0, 80) || "sardop"}-${ending}`, content);
  }

  copyLink(): Promise<void> {
    return this.reporting(async () => {
      this.writeAddress();
      const copied = await Promise.resolve()
        .then(() => navigator.clipboard.writeText(location.href))
        .then(
          () => "The link is copied.",
          () => "Copy the link from the address bar.",
        );
      const files = this.configuration.files.value.size > 0 ? ["It holds no file. Send those beside it."] : [];
      this.notice.value = { texts: [[copied, ...files].join(" ")] };
    });
  }

  private async openAnew(scenario: Keys, name: string, arrange?: () => void): Promise<void> {
    this.writeAddress();
    history.pushState(null, "");
    batch(() => {
      [this.configuration.aim.value, this.configuration.span.value, this.wantedTime.value] = [0, undefined, undefined];
      arrange?.();
    });
    await this.configuration.replace(scenario, name);
    // Until the new entry has an address of its own, Back would change nothing.
    this.writeAddress();
  }

  private async openAddress(): Promise<void> {
    let link: Link | undefined;
    await this.reporting(() => {
      link = parseLink(location.hash);
    });
    const first = { name: this.source.name, scenario: this.source.scenario ?? {} };
    const { scenario, name = "Shared scenario", pinned, view, t, aim = 0, span, study = {} }: Link = link ?? first;
    batch(() => {
      [this.wantedView.value, this.wantedTime.value, this.options.value] = [view, t, study];
      [this.configuration.pinned.value, this.configuration.aim.value] = [pinned, aim];
      // A cursor without a span stands at one of the scenario's own instants, which only the whole span is sure to hold.
      this.configuration.span.value = span ?? (t === undefined ? undefined : WHOLE);
    });
    await this.configuration.replace(scenario, name);
  }

  private followAddress(): void {
    effect(() => {
      if (!this.link.value) return undefined;
      const timer = setTimeout(this.writeAddress.bind(this), ADDRESS_DELAY);
      return () => {
        clearTimeout(timer);
      };
    });
    addEventListener("hashchange", () => {
      this.notice.value = undefined;
      void this.openAddress();
    });
  }

  private writeAddress(): void {
    if (this.link.value) history.replaceState(null, "", this.link.value);
  }

  private withFiles(taken: Taken): Files {
    const added = taken.map(([name, content]) => [name, { id: ++this.filesTaken, content }] as const);
    return new Map([...this.configuration.files.value, ...added]);
  }

  private async reporting(work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.notice.value = {
        texts: [isInputError(error) ? error.message : `That did not work: ${String(error)}`],
        bad: true,
      };
    }
  }
}

function valueOf<Value>(outcome: Outcome<Value> | undefined): Value | undefined {
  if (outcome?.fault) throw new InputError(outcome.fault.message);
  return outcome?.value;
}
