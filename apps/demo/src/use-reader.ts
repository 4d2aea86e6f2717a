import { useEffect, useState } from "preact/hooks";
import type { Problem } from "./problem.ts";
import type { Option } from "./worker/main.ts";
import type { Reading } from "./worker/reading.ts";
import { hire } from "./workers.ts";

/** Shorter than the pause between two keys would show an error for every formula that is half typed. */
const MILLISECONDS_OF_QUIET = 120;

/** Reads the problem as it is typed, in a worker that no search can hold up. It also knows the commands' options. */
export function useReader(problem: Problem): { reading?: Reading; options?: ReadonlyMap<string, readonly Option[]> } {
  const [{ service }] = useState(hire);
  const [reading, setReading] = useState<Reading>();
  const [options, setOptions] = useState<Map<string, Option[]>>();
  useEffect(() => void service.options().then(setOptions), []);
  useEffect(() => {
    let isCurrent = true;
    const ask = () => void service.read(problem).then((answer) => isCurrent && setReading(answer));
    const timer = setTimeout(ask, reading ? MILLISECONDS_OF_QUIET : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [problem]);
  return { reading, options };
}
