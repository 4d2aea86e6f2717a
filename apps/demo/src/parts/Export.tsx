import type { Format } from "@exactwave/output-formatters";
import { useState } from "preact/hooks";
import { download } from "../download.ts";
import type { Done } from "../use-job.ts";
import { CopyButton } from "./CopyButton.tsx";

/** Copies or downloads one card, or with no card the whole result. */
export function Export({ job, card }: { job: Done; card?: number }) {
  const [format, setFormat] = useState<Format>("latex");
  const subject = card === undefined ? "the whole result" : `solution ${card + 1}`;
  const extension = job.formats.find(({ name }) => name === format)?.extensions[0];
  const fileName = `${card === undefined ? "exactwave" : `solution-${card + 1}`}.${extension}`;
  // One family's LaTeX is copied to be pasted into a paper, which has its own preamble.
  const copied = format === "latex" && card !== undefined ? "latex-excerpt" : format;
  const save = async () => download(fileName, await job.write(format, card), "application/octet-stream");
  return (
    <div class="export">
      <select
        aria-label={`Format of ${subject}`}
        value={format}
        onChange={(event) => setFormat(event.currentTarget.value as Format)}
      >
        {job.formats.map(({ name, title }) => (
          <option value={name}>{title}</option>
        ))}
      </select>
      <button type="button" aria-label={`Download ${subject}`} onClick={() => void save()}>
        Download
      </button>
      <CopyButton label={`Copy ${subject}`} text={() => job.write(copied, card)} />
    </div>
  );
}
