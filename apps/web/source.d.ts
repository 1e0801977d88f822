/** `source.json`, which `sardop explore` fills in. Addresses count from the page. */
export interface Source {
  readonly name?: string;
  readonly scenario?: Readonly<Record<string, unknown>>;
  readonly files?: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
  readonly plugins?: readonly string[];
}
