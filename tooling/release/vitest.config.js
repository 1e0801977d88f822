// These tests need the registry and some minutes, so `npm test` leaves them to `npm run test-release`.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tooling/release/*.test.ts"],
    globalSetup: ["tooling/release/pack.ts"],
    // A limit for hangs, not a measure of speed.
    testTimeout: 1_200_000,
  },
});
