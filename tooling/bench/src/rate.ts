const ROUNDS = 7;
const ROUND_SECONDS = 0.15;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * Items for each second of the processor's time, which other programs disturb less than they do the clock. It is the median of
 * several rounds, the first of which also warm the compiler up.
 */
export function rate(itemsPerCall: number, work: () => unknown): number {
  const rates = Array.from({ length: ROUNDS }, () => {
    const start = processorSeconds();
    let calls = 0;
    while (processorSeconds() - start < ROUND_SECONDS) {
      work();
      calls++;
    }
    return (calls * itemsPerCall) / (processorSeconds() - start);
  });
  return rates.sort((a, b) => a - b)[ROUNDS >> 1];
}
