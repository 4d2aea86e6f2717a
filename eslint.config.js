import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "**/.turbo/", "**/scratch/"]),
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { eqeqeq: "error" } },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  // Functions in these files are run in the page.
  { files: ["apps/demo/e2e/**", "bench/suites/site.js"], languageOptions: { globals: globals.browser } },
  {
    // The packages also run in a browser, and leave all input and output to the apps.
    files: ["packages/*/src/**"],
    rules: { "no-console": "error", "no-restricted-imports": ["error", { patterns: ["node:*"] }] },
  },
);
