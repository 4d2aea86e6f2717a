import type { Remote } from "comlink";
import { useCallback, useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { download } from "../download.ts";
import { Clock } from "./Clock.tsx";
import { Constant } from "./Controls.tsx";
import { feed, type Shown } from "./feed.ts";
import { useMedia, useTicks } from "./hooks.ts";
import { Profile } from "./Profile.tsx";
import type { Outline, PictureSource, Place } from "./source.ts";
import { SpaceTime } from "./SpaceTime.tsx";

interface Props {
  readonly source: Remote<PictureSource>;
  readonly place: Place;
  readonly outline: Outline;
  readonly label: string;
  readonly isVisible: boolean;
  readonly fail: (error: unknown) => void;
}

/** The milliseconds that one run of the animation takes. */
const RUN = 9000;

function Charts({ outline: { horizontal, time }, shown }: { outline: Outline; shown: Shown }) {
  const { layout, profiles, grids, moment } = shown;
  const shared = { horizontal, isDark: useMedia("(prefers-color-scheme: dark)") };
  return layout.fields.map((field, index) => (
    <div key={index} class="picture-field">
      <Profile {...shared} field={field} curves={profiles[index]} range={layout.range} />
      {time !== undefined && (
        <SpaceTime {...shared} map={field.map} grid={grids[index]} layout={layout} time={time} moment={moment} />
      )}
    </div>
  ));
}

export function Figure({ source, place, outline, label, isVisible, fail }: Props) {
  const { time, controls } = outline;
  const starts = useMemo(() => controls.map(({ start }) => start), [controls]);
  const [positions, setPositions] = useState(starts);
  const [moment, setMoment] = useState(0);
  const [shown, setShown] = useState<Shown | undefined>(undefined);
  const isCalm = useMedia("(prefers-reduced-motion: reduce)");
  const [wish, play] = useState<boolean | undefined>(undefined);
  const isPlaying = time !== undefined && (wish ?? !isCalm);

  const frames = useMemo(() => feed(source, place, setShown, fail), [place, fail]);
  useEffect(() => () => frames.stop(), [frames]);
  useLayoutEffect(() => frames.ask(positions, moment), [frames, positions, moment]);
  const advance = useCallback((elapsed: number) => setMoment((last) => (last + elapsed / RUN) % 1), []);
  useTicks(isPlaying && isVisible && shown !== undefined, advance);
  if (!shown) return <div class="picture-waiting" />;

  const { duration, options, fixed, warning, isSolution } = shown.layout;
  const reset = () => {
    setPositions(starts);
    setMoment(0);
  };
  const save = async () => {
    const svg = await source.svg(place, shown.positions, shown.moment);
    if (svg) download(`${label.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`, svg, "image/svg+xml");
  };
  return (
    <>
      <Charts outline={outline} shown={shown} />
      {time !== undefined && <Clock {...{ time, duration, moment, isPlaying, play }} seek={setMoment} />}
      <div class="picture-constants">
        {controls.map((control, index) => (
          <Constant
            key={index}
            control={control}
            position={positions[index]}
            options={options[index]}
            move={(position) => setPositions((last) => last.with(index, position))}
          />
        ))}
      </div>
      <div class="picture-foot">
        <div>
          {fixed.length > 0 && <p>So {fixed.join(", ")}.</p>}
          <p role="status">{warning}</p>
        </div>
        {(controls.length > 0 || time !== undefined) && (
          <button type="button" onClick={reset}>
            Reset
          </button>
        )}
        <button type="button" disabled={!isSolution} onClick={() => void save().catch(fail)}>
          Save SVG
        </button>
      </div>
    </>
  );
}
