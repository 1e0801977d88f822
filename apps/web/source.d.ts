/** `source.json`, which says what the page opens on. Addresses count from the page. */
export interface Source {
  readonly name?: string;
  readonly scenario?: Readonly<Record<string, unknown>>;
  readonly files?: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
  readonly plugins?: readonly string[];
}
