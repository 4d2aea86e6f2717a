import { useEffect, useState } from "preact/hooks";

/** The first of the items, and `stride` more after each paint, so that a long result does not hold up the page. */
export function useGradual<Item>(items: readonly Item[], stride: number): readonly Item[] {
  const [count, setCount] = useState(stride);
  useEffect(() => {
    if (count < items.length) setCount(count + stride);
  }, [count, items.length]);
  return items.slice(0, count);
}
