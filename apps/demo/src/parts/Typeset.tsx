import type { Block, Span } from "@exactwave/output-formatters/page";
import katex from "katex";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { useGradual } from "../use-gradual.ts";

/** KaTeX writes MathML beside its HTML. It is left untrusting, so a formula can hold no link and no markup. */
function Formula({ math }: { math: string }) {
  const place = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (place.current) katex.render(math, place.current, { throwOnError: false, strict: "ignore" });
  }, [math]);
  return <span ref={place} />;
}

/** Set as inline mathematics, which KaTeX breaks into lines. What is still too wide scrolls, also by keyboard. */
function Display({ math }: { math: string }) {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => {
      if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
      else element.removeAttribute("tabindex");
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [math]);
  return (
    <div class="display" ref={frame}>
      <Formula math={`\\displaystyle ${math}`} />
    </div>
  );
}

/** Braces keep a short formula on one line. */
const unbroken = (math: string): string => (math.length < 40 ? `{${math}}` : math);

export const Spans = ({ spans }: { spans: readonly Span[] }) => (
  <>{spans.map((span) => (typeof span === "string" ? span : <Formula math={unbroken(span.math)} />))}</>
);

/** Sentences that follow one another share a paragraph. */
function paragraphs(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (last && "prose" in last && "prose" in block)
      joined[joined.length - 1] = { prose: [...last.prose, " ", ...block.prose] };
    else joined.push(block);
  }
  return joined;
}

export function Blocks({ blocks }: { blocks: readonly Block[] }) {
  const shown = useGradual(paragraphs(blocks), 8);
  return (
    <>
      {shown.map((block) =>
        "display" in block ? (
          <Display math={block.display} />
        ) : (
          <p>
            <Spans spans={block.prose} />
          </p>
        ),
      )}
    </>
  );
}
