import type { Form } from "@exactwave/output-formatters/page";
import { Picture } from "../picture/Picture.tsx";
import type { Done } from "../use-job.ts";
import { Export } from "./Export.tsx";
import { Fold } from "./Fold.tsx";
import { Steps } from "./Steps.tsx";
import { Blocks, Spans } from "./Typeset.tsx";

/** The words before the colon name its kind. */
function Heading({ form: { heading } }: { form: Form }) {
  const [first, ...rest] = heading;
  if (typeof first !== "string") return <Spans spans={heading} />;
  const [kind, ...character] = first.split(":");
  return (
    <>
      {kind}
      {character.length > 0 && (
        <span class="character">
          <Spans spans={[`:${character.join(":")}`, ...rest]} />
        </span>
      )}
    </>
  );
}

export function FamilyCard({ job, index }: { job: Done; index: number }) {
  const { forms, proof, steps } = job.page.cards[index];
  const [main, ...others] = forms;
  const names = [...new Set(others.flatMap(({ name }) => name?.replace("^2", "²") ?? []))];
  const picture = (form: number) => {
    const label = `Solution ${index + 1}${form > 0 ? `, form ${form + 1}` : ""}`;
    return job.pictures && <Picture source={job.pictures} solution={index} form={form} label={label} />;
  };
  return (
    <article class="card">
      <h2>
        {main.name !== undefined && `${index + 1}. `}
        <Heading form={main} />
      </h2>
      <Blocks blocks={main.blocks} />
      {picture(0)}
      {others.length > 0 && (
        <Fold
          summary={`Other ${others.length > 1 ? "forms" : "form"}${names.length > 0 ? `: ${names.join(", ")}` : ""}`}
        >
          {others.map((form, at) => (
            <div class="step">
              <h3>
                <Heading form={form} />
              </h3>
              <Blocks blocks={form.blocks} />
              {picture(at + 1)}
            </div>
          ))}
        </Fold>
      )}
      <Steps summary="Steps" steps={steps.map((at) => job.page.steps[at])} />
      <div class="foot">
        {proof && <p class="proof">{proof}</p>}
        <Export job={job} card={index} />
      </div>
    </article>
  );
}
