export function setup() {
  if (process.env.SARDOP_DATA) return;
  console.warn("SARDOP_DATA is not set, so the tests on real mission files are skipped. See docs/development.md.");
}
