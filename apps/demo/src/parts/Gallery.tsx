import { useEffect, useRef, useState } from "preact/hooks";
import type * as Examples from "../gallery.ts";
import type { Problem } from "../problem.ts";

export function Gallery({ onChoose, onClose }: { onChoose: (problem: Problem) => void; onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [examples, setExamples] = useState<typeof Examples | "lost">();
  const [query, setQuery] = useState("");
  useEffect(() => {
    dialog.current?.showModal();
    import("../gallery.ts").then(setExamples, () => setExamples("lost"));
  }, []);
  const found = typeof examples === "object" ? examples.search(query) : undefined;

  function choose(problem: Problem) {
    dialog.current?.close();
    onChoose(problem);
  }

  return (
    <dialog class="gallery" aria-label="Examples" ref={dialog} onClose={onClose}>
      <div class="search">
        <input
          type="search"
          aria-label="Search the examples"
          placeholder="A name, a method or a term"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button type="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <p class="label" role="status">
        {examples === "lost" && "The examples could not be loaded. Reload the page to try again."}
        {found && `${found.length || "No"} ${found.length === 1 ? "example" : "examples"}`}
      </p>
      <ul>
        {found?.map(({ title, detail, source, problem }) => (
          <li>
            <button type="button" title={source} onClick={() => choose(problem)}>
              <strong>{title}</strong> <small>{detail}</small>
              <code>{problem.text.replaceAll("\n", ";  ")}</code>
            </button>
          </li>
        ))}
      </ul>
    </dialog>
  );
}
