/** Gives the part with this key, which is made only if it is not among those lately used. */
export type RecentParts = <Part extends ArrayBufferView>(key: string, make: () => Part) => Part;

/** Parts of files that are read on demand. Beyond `mostBytes`, those that were used longest ago are let go. */
export function recentParts(mostBytes: number): RecentParts {
  const parts = new Map<string, ArrayBufferView>();
  let bytes = 0;
  return <Part extends ArrayBufferView>(key: string, make: () => Part) => {
    const known = parts.get(key) as Part | undefined;
    const part = known ?? make();
    parts.delete(key);
    if (!known) {
      bytes += part.byteLength;
      for (const [oldest, { byteLength }] of parts) {
        if (bytes <= mostBytes) break;
        parts.delete(oldest);
        bytes -= byteLength;
      }
    }
    parts.set(key, part);
    return part;
  };
}

let files = 0;

/** Tells one file's parts from another's. */
export function nextFileKey(): string {
  return `${files++}:`;
}
