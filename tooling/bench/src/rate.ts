const ROUNDS = 7;
const ROUND_MILLISECONDS = 150;

/** Items a second: the median of several rounds, the first of which also warms the compiler up. */
export function rate(itemsPerCall: number, work: () => unknown): number {
  const rates = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    let calls = 0;
    while (performance.now() - start < ROUND_MILLISECONDS) {
      work();
      calls++;
    }
    return (calls * itemsPerCall * 1000) / (performance.now() - start);
  });
  return rates.sort((a, b) => a - b)[ROUNDS >> 1];
}
