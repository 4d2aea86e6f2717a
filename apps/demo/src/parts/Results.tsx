import type { Passage } from "@exactwave/output-formatters/page";
import { useMemo } from "preact/hooks";
import { useGradual } from "../use-gradual.ts";
import type { Done } from "../use-job.ts";
import type { Reading } from "../worker/reading.ts";
import { Export } from "./Export.tsx";
import { FamilyCard } from "./FamilyCard.tsx";
import { Fold } from "./Fold.tsx";
import { Steps } from "./Steps.tsx";
import { Blocks } from "./Typeset.tsx";

/** A longer passage is for a program to read, and stays folded. */
const MOST_BLOCKS = 12;

function PassageCard({ title, blocks }: Passage) {
  const body = <Blocks blocks={blocks} />;
  return (
    <article class="card">
      <h2>{title}</h2>
      {blocks.length > MOST_BLOCKS ? <Fold summary="Its equations">{body}</Fold> : body}
    </article>
  );
}

function Cards({ job }: { job: Done }) {
  const { findings, cards, systems } = job.page;
  // Solitons follow the first bilinear form, ahead of any others.
  const leading = findings.findIndex(({ title }) => title === "Bilinear form") + 1 || findings.length;
  const all = useMemo(
    () => [
      ...findings.slice(0, leading).map((passage) => <PassageCard {...passage} />),
      ...cards.map((_, index) => <FamilyCard job={job} index={index} />),
      ...[...findings.slice(leading), ...systems].map((passage) => <PassageCard {...passage} />),
    ],
    [job],
  );
  return <>{useGradual(all, 1)}</>;
}

interface Props {
  readonly job: Done;
  readonly reading: Reading | undefined;
  /** Whether the form has changed since it was solved. */
  readonly isEdited: boolean;
}

export function Results({ job, reading, isEdited }: Props) {
  const { problem, verdict, notes, steps, cards } = job.page;
  // Options such as --set, and assumptions that the search made, change the problem from what was read.
  const differs = isEdited || (reading !== undefined && JSON.stringify(reading.blocks) !== JSON.stringify(problem));
  return (
    <>
      {differs && (
        <div class="posed">
          <p class="label">{isEdited ? "These results are for the earlier problem" : "Solved as"}</p>
          <Blocks blocks={problem} />
        </div>
      )}
      <div class={job.isPartial ? "verdict partial" : "verdict"}>
        <Blocks blocks={verdict} />
      </div>
      {notes
        .filter((note) => isEdited || !reading?.notes.includes(note))
        .map((note) => (
          <p class="note">Note: {note}</p>
        ))}
      <Cards job={job} />
      <div class="whole">
        {cards.every((card) => card.steps.length < steps.length) && <Steps summary="All the steps" steps={steps} />}
        <div class="foot">
          <p>The whole result</p>
          <Export job={job} />
        </div>
      </div>
    </>
  );
}
