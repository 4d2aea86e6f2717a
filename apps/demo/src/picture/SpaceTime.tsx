import type { FieldLayout, Layout } from "@exactwave/output-formatters/scene";
import { useMemo } from "preact/hooks";
import type uPlot from "uplot";
import { numeral, useChart, useLatest } from "./chart.ts";
import { gradient, imageOf } from "./colours.ts";
import type { Grid } from "./source.ts";

interface Props {
  readonly map: FieldLayout["map"];
  readonly grid: Grid;
  readonly layout: Layout;
  readonly horizontal: string;
  readonly time: string;
  readonly moment: number;
  readonly isDark: boolean;
}

export function SpaceTime({ map, grid, layout: { range, duration }, horizontal, time, moment, isDark }: Props) {
  const image = useMemo(() => imageOf(grid, map.bounds, isDark), [grid, map, isDark]);
  const latest = useLatest({ image, ranges: [range, duration] as const });
  // The corners of the map. A new image makes them anew, which redraws it.
  const data = useMemo((): uPlot.AlignedData => [[...range], [...duration]], [image]);
  const paint = ({ ctx, bbox }: uPlot) =>
    ctx.drawImage(latest.current.image, bbox.left, bbox.top, bbox.width, bbox.height);
  const parts = {
    horizontal,
    hasGrid: false,
    ranges: () => latest.current.ranges,
    series: () => [{ paths: () => null, points: { show: false } }],
    hooks: { drawClear: [paint] },
  };
  const box = useChart(parts, `${isDark}`, data);
  const [from, to] = duration.map((end) => numeral(end, 3));
  const description = `Map of ${map.name} over ${horizontal} and ${time}, for ${time} from ${from} to ${to}`;
  return (
    <div class="picture-map" role="img" aria-label={description}>
      <div class="picture-key">
        <var>{time}</var>
        <span class="picture-scale">
          <var>{map.name}</var>
          {numeral(map.bounds[0], 3)}
          <span style={{ background: gradient(isDark) }} />
          {numeral(map.bounds[1], 3)}
        </span>
      </div>
      <div class="picture-chart" ref={box} />
      <div class="picture-now">
        <div style={{ transform: `translateY(${100 * (1 - moment)}%)` }} />
      </div>
    </div>
  );
}
