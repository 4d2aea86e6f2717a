import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Whether the element is within `margin` pixels of the viewport. */
export function useNearness(element: RefObject<Element | null>, margin: number): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: `${margin}px`,
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, margin]);
  return isNear;
}

export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const list = matchMedia(query);
    const update = () => setMatches(list.matches);
    list.addEventListener("change", update);
    return () => list.removeEventListener("change", update);
  }, [query]);
  return matches;
}

/** Calls `tick` before each repaint, with the milliseconds since the last. */
export function useTicks(isRunning: boolean, tick: (elapsed: number) => void): void {
  useEffect(() => {
    if (!isRunning) return undefined;
    let last: number | undefined;
    let request = requestAnimationFrame(function step(now) {
      // After a stay in a hidden tab, the wave goes on from where it was.
      tick(Math.min(now - (last ?? now), 100));
      last = now;
      request = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(request);
  }, [isRunning, tick]);
}
