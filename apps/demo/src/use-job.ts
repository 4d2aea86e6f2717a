import type { Page } from "@exactwave/output-formatters/page";
import { proxy, type Remote } from "comlink";
import { useEffect, useState } from "preact/hooks";
import type { PictureSource } from "./picture/source.ts";
import type { Fault, Problem } from "./problem.ts";
import { hire, type Hired, prepareSpare } from "./workers.ts";

export interface Done {
  readonly state: "done";
  readonly page: Page;
  readonly isPartial: boolean;
  readonly formats: Awaited<ReturnType<Hired["service"]["formats"]>>;
  readonly write: Hired["service"]["write"];
  readonly pictures: Remote<PictureSource> | undefined;
}

export type Job =
  { readonly state: "running"; readonly activity: string } | { readonly state: "failed"; readonly fault: Fault } | Done;

const STARTING: Job = { state: "running", activity: "starting" };

async function finish({ service, failure }: Hired, problem: Problem, tell: (job: Job) => void): Promise<Job> {
  const onActivity = proxy((activity: string) => tell({ state: "running", activity }));
  const answer = await Promise.race([service.solve(problem, onActivity), failure]);
  if ("message" in answer) return { state: "failed", fault: answer };
  const [formats, pictures] = await Promise.all([service.formats(), service.pictures()]);
  return { ...answer, state: "done", formats, write: service.write, pictures };
}

/** Solves `problem` in a worker of its own. Another problem, or none, ends that worker, so no late answer is shown. */
export function useJob(problem: Problem | undefined): Job | undefined {
  const [latest, setLatest] = useState<{ problem: Problem; job: Job }>();
  useEffect(() => {
    if (!problem) return undefined;
    const worker = hire();
    // Progress comes by a channel of its own, and so may arrive after the answer.
    let isOpen = true;
    const tell = (job: Job) => isOpen && setLatest({ problem, job });
    void finish(worker, problem, tell).then((job) => {
      tell(job);
      isOpen = false;
      prepareSpare();
    });
    return () => {
      isOpen = false;
      worker.dismiss();
    };
  }, [problem]);
  return problem && (latest?.problem === problem ? latest.job : STARTING);
}
