// For the site alone. An installed package does not export this entry, so it may change in any release.
export type { Block, Span } from "./blocks.ts";
export { type Card, type Form, type Page, pageOf, type Passage, problemBlocks } from "./page.ts";
export { latexExcerpt, partOf } from "./parts.ts";
