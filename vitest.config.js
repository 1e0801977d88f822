import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,tooling}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "tooling/release/**"],
    setupFiles: ["tooling/testing/setup.ts"],
    globalSetup: ["tooling/testing/announce.ts"],
    // A limit for hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages are loaded by Node as their users load them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
