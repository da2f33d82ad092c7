import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // One more than two cores: much of the time goes on waiting for a browser or a deadline.
    maxWorkers: 3,
  },
});
