import { defaultClientConditions, defineConfig } from "vite";
import { allExamples } from "../../examples/read.js";

/** The module `virtual:examples`: each example's problem, without its known solutions. */
const examples = {
  name: "examples",
  resolveId: (id) => (id === "virtual:examples" ? `\0${id}` : undefined),
  load(id) {
    if (id !== "\0virtual:examples") return undefined;
    const problems = allExamples().map(({ title, source, command, args, equations }) => ({
      title,
      source,
      command,
      args,
      equations,
    }));
    return `export default ${JSON.stringify(problems)};`;
  },
};

/** KaTeX offers each font in three formats, and every browser that runs the page reads the first. */
const onlyWoff2 = {
  name: "only-woff2",
  enforce: "pre",
  transform: (css, id) =>
    /katex.*\.css$/.test(id) ? css.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, "") : undefined,
};

/** The browser itself then refuses inline scripts, and any request to another site. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'";
const contentPolicy = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY }, injectTo: "head-prepend" },
  ],
};

export default defineConfig({
  base: "./",
  plugins: [examples, onlyWoff2, contentPolicy],
  resolve: { conditions: ["@exactwave/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: { assetsInlineLimit: 0 },
});
