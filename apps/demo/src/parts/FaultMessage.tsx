import type { Fault } from "../problem.ts";

/** Characters shown on each side of the place. */
const CONTEXT = 60;

function Place({ text, start, end }: NonNullable<Fault["place"]>) {
  const stop = Math.min(end, start + 2 * CONTEXT);
  return (
    <pre>
      {start > CONTEXT && "…"}
      {text.slice(Math.max(0, start - CONTEXT), start)}
      <mark>{text.slice(start, stop) || "\u00A0"}</mark>
      {text.slice(stop, stop + CONTEXT)}
      {text.length > stop + CONTEXT && "…"}
    </pre>
  );
}

export const FaultMessage = ({ fault: { message, hint, place } }: { fault: Fault }) => (
  <div class="fault" role="alert">
    {place && <Place {...place} />}
    <p>
      <strong>Error:</strong> {message.replace(/(?<![.?])$/, ".")}
    </p>
    {hint && <p>{hint}</p>}
  </div>
);
