import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/installed/*.check.js"],
    globalSetup: "test/installed/setup.js",
    maxWorkers: availableParallelism(),
    maxConcurrency: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
