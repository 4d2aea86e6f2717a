import { defineConfig } from "vitest/config";

// Tests read each package's source, so they never run against a stale build.
const conditions = ["@exactwave/source"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: { include: ["{packages,apps}/*/test/**/*.test.{js,ts}", "{test,fuzz/test}/*.test.js"], testTimeout: 120_000 },
});
