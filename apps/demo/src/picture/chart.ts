// What the profile and the map share: uPlot, in the page's colours and as wide as its box.
import type { Range } from "@exactwave/output-formatters/scene";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";

export function numeral(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const isExtreme = rounded !== 0 && (Math.abs(rounded) >= 1e5 || Math.abs(rounded) < 1e-3);
  return (isExtreme ? rounded.toExponential().replace("+", "") : `${rounded}`).replaceAll("-", "−");
}

export interface ChartParts {
  readonly horizontal: string;
  readonly hasGrid: boolean;
  /** Asked at each redraw. */
  readonly ranges: () => readonly [Range, Range];
  readonly series: (colour: (property: string) => string) => uPlot.Series[];
  readonly hooks?: uPlot.Hooks.Arrays;
}

function optionsFor(box: HTMLElement, { horizontal, hasGrid, ranges, series, hooks = {} }: ChartParts): uPlot.Options {
  const style = getComputedStyle(box);
  const property = (name: string) => style.getPropertyValue(name);
  const axis: uPlot.Axis = {
    stroke: property("--muted"),
    font: `11px ${property("--sans")}`,
    gap: 2,
    grid: { show: hasGrid, stroke: property("--rule"), width: 0.5 },
    ticks: { stroke: property("--muted"), width: 1, size: 3 },
    border: { show: true, stroke: property("--muted"), width: 1 },
    values: (_, ticks) => ticks.map((tick) => numeral(tick)),
  };
  const label = { label: horizontal, labelSize: 16, labelGap: 0, labelFont: `italic 15px ${property("--serif")}` };
  return {
    width: box.clientWidth,
    height: box.clientHeight,
    padding: [6, 10, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: () => [...ranges()[0]] }, y: { range: () => [...ranges()[1]] } },
    axes: [
      { ...axis, ...label, size: 17, space: 48 },
      { ...axis, size: 42, space: 28 },
    ],
    series: [{}, ...series(property)],
    hooks,
  };
}

/** Makes the chart anew when `identity` changes, and gives it `data` when that does. */
export function useChart(
  parts: ChartParts,
  identity: string,
  data: uPlot.AlignedData,
): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement | null>(null);
  const chart = useRef<uPlot | null>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const made = new uPlot(optionsFor(element, parts), data, element);
    chart.current = made;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth > 0) made.setSize({ width: element.clientWidth, height: element.clientHeight });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      made.destroy();
    };
  }, [identity]);
  useLayoutEffect(() => chart.current?.setData(data), [data]);
  return box;
}

/** For uPlot's callbacks, which outlive a render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}
