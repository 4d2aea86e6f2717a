import type { Range } from "@exactwave/output-formatters/scene";
import { Name } from "./Controls.tsx";

interface Props {
  readonly time: string;
  readonly duration: Range;
  readonly moment: number;
  readonly isPlaying: boolean;
  readonly play: (isPlaying: boolean) => void;
  readonly seek: (moment: number) => void;
}

const STEPS = 200;

export function Clock({ time, duration: [from, to], moment, isPlaying, play, seek }: Props) {
  // A fixed number of decimals keeps the reading from flickering.
  const decimals = Math.max(0, Math.min(12, 2 - Math.floor(Math.log10(to - from))));
  const reading = (from + moment * (to - from)).toFixed(decimals).replace("-", "−");
  return (
    <div class="picture-clock">
      <button type="button" onClick={() => play(!isPlaying)}>
        {isPlaying ? "Pause" : "Play"}
      </button>
      <label class="picture-control">
        <Name name={time} />
        <input
          type="range"
          aria-label={`Time ${time}`}
          aria-valuetext={reading}
          min={0}
          max={STEPS}
          value={Math.round(moment * STEPS)}
          // A slider that moves by itself could not be grasped, and a screen reader would read out every frame.
          onFocus={() => play(false)}
          onInput={(event) => {
            play(false);
            seek(event.currentTarget.valueAsNumber / STEPS);
          }}
        />
        <span aria-hidden="true">{reading}</span>
      </label>
    </div>
  );
}
