/** Milliseconds of quiet before the bar appears, and between its redraws. */
const [DELAY, INTERVAL] = [700, 100];
const WIDTH = 30;

let next = performance.now() + DELAY;
let shown = false;

/** Draws a bar on stderr, if that is a terminal and the work has been going for a while. */
export function showProgress(share: number): void {
  if (!process.stderr.isTTY || performance.now() < next) return;
  next = performance.now() + INTERVAL;
  const filled = Math.round(WIDTH * Math.min(1, share));
  process.stderr.write(
    `\r${"█".repeat(filled)}${"░".repeat(WIDTH - filled)} ${Math.floor(100 * Math.min(1, share))} %\x1b[K`,
  );
  shown = true;
}

/** Makes room for other text. */
export function clearProgress(): void {
  if (shown) process.stderr.write("\r\x1b[K");
  shown = false;
}
