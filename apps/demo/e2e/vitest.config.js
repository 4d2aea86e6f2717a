import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["apps/demo/e2e/*.e2e.js"],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
    fileParallelism: false,
  },
});
