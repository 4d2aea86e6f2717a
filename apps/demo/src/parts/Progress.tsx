import { useEffect, useState } from "preact/hooks";

export function Progress({ activity, onCancel }: { activity: string; onCancel: () => void }) {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setSeconds(Math.round((performance.now() - start) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div class="progress">
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
      <span class="pulse" role="progressbar" aria-label="Solving" aria-valuetext={activity} />
      <span>
        {seconds > 0 && `${seconds} s: `}
        {activity}…
      </span>
    </div>
  );
}
