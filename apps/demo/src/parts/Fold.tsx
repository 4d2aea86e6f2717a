import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

/** Its contents are made only while it is open. */
export function Fold({ summary, children }: { summary: ComponentChildren; children: ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div class="folded">{children}</div>}
    </details>
  );
}
