/** Keeps up to `most` results by their key, and then starts afresh. Any further arguments must follow from the key. */
export function memoised<Key, More extends unknown[], Value>(
  most: number,
  make: (key: Key, ...more: More) => Value,
): (key: Key, ...more: More) => Value {
  const known = new Map<Key, Value>();
  return (key, ...more) => {
    const kept = known.get(key);
    if (kept !== undefined || known.has(key)) return kept as Value;
    if (known.size === most) known.clear();
    const value = make(key, ...more);
    known.set(key, value);
    return value;
  };
}
