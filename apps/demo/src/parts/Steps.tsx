import type { Passage } from "@exactwave/output-formatters/page";
import { useGradual } from "../use-gradual.ts";
import { Fold } from "./Fold.tsx";
import { Blocks } from "./Typeset.tsx";

const StepList = ({ steps }: { steps: readonly Passage[] }) => (
  <>
    {useGradual(steps, 1).map(({ title, blocks }) => (
      <div class="step">
        <h3>{title}</h3>
        <Blocks blocks={blocks} />
      </div>
    ))}
  </>
);

export const Steps = ({ summary, steps }: { summary: string; steps: readonly Passage[] }) =>
  steps.length > 0 ? (
    <Fold summary={summary}>
      <StepList steps={steps} />
    </Fold>
  ) : null;
