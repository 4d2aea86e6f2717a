import type { Curve, FieldLayout, Range } from "@exactwave/output-formatters/scene";
import { useMemo } from "preact/hooks";
import uPlot from "uplot";
import { numeral, useChart, useLatest } from "./chart.ts";

interface Props {
  readonly field: FieldLayout;
  readonly curves: readonly Curve[];
  readonly horizontal: string;
  readonly range: Range;
  readonly isDark: boolean;
}

/** A null marks a gap. uPlot needs points even where there is no curve, or it draws no axes. */
function tableOf({ x, y }: Curve, range: Range): uPlot.AlignedData {
  if (x.length === 0) return [[...range], [null, null]];
  return [Array.from(x), Array.from(y, (value) => (Number.isNaN(value) ? null : value))];
}

/** uPlot's own path joins the ends of a gap and hides the join, which fails at a pole: that is narrower than a pixel. */
const brokenLine: uPlot.Series.PathBuilder = (chart, series) => {
  const stroke = new Path2D();
  let isPenDown = false;
  chart.data[0].forEach((x, index) => {
    const y = chart.data[series][index];
    // The point belongs to the other curve.
    if (y === undefined) return;
    if (y !== null) stroke[isPenDown ? "lineTo" : "moveTo"](chart.valToPos(x, "x", true), chart.valToPos(y, "y", true));
    isPenDown = y !== null;
  });
  return { stroke };
};

export function Profile({ field, curves, horizontal, range, isDark }: Props) {
  const ranges = useLatest([range, field.bounds] as const);
  const data = useMemo(() => uPlot.join(curves.map((curve) => tableOf(curve, range))), [curves, range]);
  const series = (colour: (property: string) => string) =>
    field.curves.map((_, index) => ({
      stroke: colour(index === 0 ? "--accent" : "--muted"),
      width: index === 0 ? 2 : 1,
      paths: brokenLine,
      points: { show: false },
    }));
  const parts = { horizontal, hasGrid: true, ranges: () => ranges.current, series };
  const box = useChart(parts, [isDark, ...field.curves].join(), data);
  const [from, to] = range.map((end) => numeral(end, 3));
  const description = `Profile of ${field.curves.join(" and ")}, for ${horizontal} from ${from} to ${to}`;
  return (
    <div class="picture-profile" role="img" aria-label={description}>
      <div class="picture-key">
        {field.curves.map((name) => (
          <span key={name} class="picture-curve">
            <var>{name}</var>
          </span>
        ))}
      </div>
      <div class="picture-chart" ref={box} />
    </div>
  );
}
