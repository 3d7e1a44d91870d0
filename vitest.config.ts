import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/support/global-setup.ts"],
    // Loading the grammar and the rules once a worker, not once a file, halves the run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
