import { clearProgress } from "./progress.js";

const told = new Set<string>();

/** Writes a line to stderr, once. */
export function tell(message: string): void {
  if (told.has(message)) return;
  told.add(message);
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (/\s/.test(control) ? " " : "\uFFFD"));
}
