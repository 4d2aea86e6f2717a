import { useEffect, useState } from "preact/hooks";
import { linkTo, LONGEST_LINK, readLink } from "./link.ts";
import { FaultMessage } from "./parts/FaultMessage.tsx";
import { ProblemForm } from "./parts/ProblemForm.tsx";
import { Progress } from "./parts/Progress.tsx";
import { Results } from "./parts/Results.tsx";
import { type Fault, keyOf, type Problem } from "./problem.ts";
import { TASKS } from "./tasks.ts";
import { useJob } from "./use-job.ts";
import { useReader } from "./use-reader.ts";

interface State {
  /** What the form holds. */
  readonly draft: Problem;
  /** What is being solved, or has been. */
  readonly posed?: Problem | undefined;
  readonly isCancelled?: boolean;
  readonly linkFault?: Fault | undefined;
}

function stateInAddress(): State {
  const found = location.hash === "" ? TASKS[0].example : readLink(location.hash);
  if ("message" in found) return { draft: { command: "solve", text: "", options: {} }, linkFault: found };
  return { draft: found, posed: { ...found } };
}

const TOO_LONG: Fault = {
  message: `this problem needs a link of over ${LONGEST_LINK} characters, so the address does not hold it`,
};

export function App() {
  const [{ draft, posed, isCancelled, linkFault }, setState] = useState(stateInAddress);
  const job = useJob(posed);
  const { reading, options } = useReader(draft);
  useEffect(() => addEventListener("popstate", () => setState(stateInAddress())), []);

  function pose(problem: Problem) {
    const link = linkTo(problem);
    if ((link ?? "") !== location.hash) history.pushState(null, "", link ?? location.pathname + location.search);
    // A new object, so that the same problem is solved again.
    setState({ draft: problem, posed: { ...problem }, linkFault: link ? undefined : TOO_LONG });
  }

  const isEdited = posed !== undefined && keyOf(posed) !== keyOf(draft);
  return (
    <>
      {linkFault && <FaultMessage fault={linkFault} />}
      <ProblemForm
        problem={draft}
        options={options}
        reading={reading}
        fault={job?.state === "failed" && !isEdited ? job.fault : reading?.fault}
        onEdit={(edited) => setState((state) => ({ ...state, draft: edited }))}
        onPose={pose}
      />
      <section class="results" aria-label="Results" aria-busy={job?.state === "running"}>
        {job?.state === "running" && (
          <Progress activity={job.activity} onCancel={() => setState({ draft, isCancelled: true })} />
        )}
        {isCancelled && (
          <p class="notice">Cancelled. To keep what a long search finds, give it a timeout in the options.</p>
        )}
        {job?.state === "done" && <Results job={job} reading={reading} isEdited={isEdited} />}
      </section>
      <p class="unseen" role="status">
        {job?.state === "done"
          ? "The result is ready."
          : job?.state === "running"
            ? "Solving."
            : isCancelled && "Cancelled."}
      </p>
    </>
  );
}
