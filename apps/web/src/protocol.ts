// What the page asks of a worker, and what it gets back. All of it is plain data.
import type { Choice, Interval, KeyPath, OptionsSchema } from "@sardop/core";
import type { Catalogue, Example, Scenario } from "@sardop/scenario";
import type { Card, Overview, Span, View } from "@sardop/studies";

/** A scenario or a part of one, as it was typed. It need not be valid. */
export type Keys = Readonly<Record<string, unknown>>;

/** A file, or a folder's files by their paths in it. */
export type Stored = Blob | Readonly<Record<string, Blob>>;
export type Files = ReadonlyMap<string, { readonly id: number; readonly content: Stored }>;

/** Null removes the key. */
export interface Change {
  readonly key: KeyPath;
  readonly value: unknown;
  /** Earlier states of the section, latest first, to fall back on where a new model lacks the keys that it needs. */
  readonly earlier?: readonly unknown[];
}

export interface Fault {
  readonly message: string;
  /** The value at fault: a scenario's key, or `study` and an option. Empty where it is not known. */
  readonly key: KeyPath;
  /** The message without its subject, to stand beside the field. */
  readonly beside: string;
  /** The values among which the key must choose. */
  readonly choices?: readonly Choice[];
}

export interface Setup {
  readonly scenario: Keys;
  readonly pinned: Keys | undefined;
  readonly files: Files;
  /** Which of several aims the read-out and the views follow. */
  readonly aim: number;
  /** The part of the scenario's times that the views show. Default: as much as can be drawn. */
  readonly span?: Interval;
}

export interface Sheet {
  readonly cards: readonly Card[];
  readonly notes: readonly string[];
  /** A study's rows in full. */
  readonly csv?: Blob;
}

export interface ViewTab extends Pick<View, "follows" | "compares"> {
  readonly name: string;
  readonly label: string;
  readonly form: OptionsSchema;
  /** For a view that follows the scenario. */
  readonly ready?: Outcome<Sheet>;
}

export interface History extends Overview {
  /** With its defaults and times filled in. */
  readonly resolved: Scenario;
  readonly satellite: string | undefined;
  readonly span: Span;
  /** Those that suit this mission. The page opens on the first. */
  readonly views: readonly ViewTab[];
  /** By dotted key, the values that say the same as the scenario in its other forms. */
  readonly equivalents: Keys;
}

export interface StudyRequest extends Setup {
  readonly view: string;
  readonly options: Keys;
  /** The cursor, for the views that follow it. */
  readonly t: number;
}

export interface Opened {
  /** Absent where the files only add to the present scenario. */
  readonly name?: string;
  readonly scenario: Keys;
  readonly notes: readonly string[];
}

export type Outcome<Value> = { readonly value: Value; readonly fault?: undefined } | { readonly fault: Fault };

export interface Jobs {
  start(request: null): {
    catalogue: Catalogue;
    presets: Record<string, { scenario: Scenario; caveat?: string }>;
    gallery: readonly Example[];
    /** The view on which a dropped product opens. */
    productView: string | undefined;
  };
  /** The changed scenario comes back even where it gives no result. */
  history(request: Setup & { readonly changes: readonly Change[] }): { scenario: Keys; outcome: Outcome<History> };
  study(request: StudyRequest): Sheet;
  open(request: Setup & { readonly dropped: readonly string[] }): Opened;
  yaml(request: Setup): Blob;
  csv(request: Setup): File;
}

export type Job = keyof Jobs;
export type Request<Name extends Job> = Parameters<Jobs[Name]>[0];
export type Reply<Name extends Job> = ReturnType<Jobs[Name]>;

export interface ToWorker {
  readonly job: Job;
  readonly request: unknown;
  /** The addresses of plugin modules. */
  readonly plugins: readonly string[];
}

export type FromWorker =
  { readonly started: true } | { readonly progress: number } | { readonly outcome: Outcome<unknown> };

export type { ServedFile, Source } from "../source.js";
