// Panels as an SVG page.
import { ticks } from "d3-array";
import { fill, wrapFormula, wrapProse } from "../text/layout.ts";
import { decimal } from "./numbers.ts";
import type { Chart, Panel } from "./panel.ts";
import { verticalRange } from "./trace.ts";

const WIDTH = 860;
const MARGIN = 20;
const LINE = 20;
const CHART = { height: 290, left: 72, right: 14, top: 6, bottom: 50 };
/** Okabe and Ito's colours. The dashes tell the times apart in grey print too. */
const PENS = [
  'stroke="#0072b2"',
  'stroke="#d55e00" stroke-dasharray="8 3"',
  'stroke="#009e73" stroke-dasharray="2.5 2.5"',
].map((pen) => `${pen} stroke-width="1.8" stroke-linejoin="round" fill="none"`);

/** XML has no way to write most control characters, or half of a surrogate pair. */
const escaped = (words: string): string =>
  words.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const pixel = (value: number): number => Math.round(value * 100) / 100;
const text = (x: number, y: number, words: string, attributes = ""): string =>
  `<text x="${pixel(x)}" y="${pixel(y)}"${attributes && ` ${attributes}`}>${escaped(words)}</text>`;

function drawChart(chart: Chart, left: number, top: number, outerWidth: number): string[] {
  const [width, height] = [outerWidth - CHART.left - CHART.right, CHART.height - CHART.top - CHART.bottom];
  const [[from, to], [low, high]] = [chart.range, chart.bounds ?? verticalRange(chart.traces)];
  const across = (x: number) => pixel(((x - from) / (to - from)) * width);
  // Renderers slow down, or fail, on a dashed line that runs very far off the page.
  const down = (y: number) => pixel(Math.max(-9, Math.min(10, (high - y) / (high - low))) * height);
  const [columns, rows] = [ticks(from, to, width / 75), ticks(low, high, 5)];
  const grid = [...columns.map((x) => `M${across(x)} 0V${height}`), ...rows.map((y) => `M0 ${down(y)}H${width}`)];
  const curves = chart.traces.flatMap(({ strokes }, index) => {
    const path = strokes.map((stroke) => `M${stroke.map(([x, y]) => `${across(x)},${down(y)}`).join(" ")}`);
    return path.length > 0 ? `<path class="curve" d="${path.join("")}" ${PENS[index]}/>` : [];
  });
  const label = 'text-anchor="middle" font-size="15" font-style="italic"';
  return [
    `<g transform="translate(${left + CHART.left} ${top + CHART.top})">`,
    `<path d="${grid.join("")}" stroke="#e4e4e4" fill="none"/>`,
    `<svg width="${width}" height="${height}" overflow="hidden">`,
    ...curves,
    "</svg>",
    `<rect width="${width}" height="${height}" stroke="#555" fill="none"/>`,
    ...columns.map((x) => text(across(x), height + 17, decimal(x, 12), 'text-anchor="middle" font-size="12"')),
    ...rows.map((y) => text(-6, down(y) + 4, decimal(y, 12), 'text-anchor="end" font-size="12"')),
    text(width / 2, height + 38, chart.horizontal, label),
    text(-height / 2, 14 - CHART.left, chart.vertical, `${label} transform="rotate(-90)"`),
    "</g>",
  ];
}

/** @param remarks Follow the panels. */
export function drawPage(equations: readonly string[], panels: readonly Panel[], remarks: readonly string[]): string {
  const body: string[] = [];
  let top = MARGIN / 2;
  const write = (lines: readonly string[], attributes?: string) => {
    for (const line of lines) body.push(text(MARGIN, (top += LINE), line, attributes));
  };
  write(
    equations.flatMap((equation) => wrapFormula(equation)),
    'font-size="14"',
  );
  for (const { title, constants, legend, charts } of panels) {
    top += LINE / 2;
    write(wrapProse(title), 'font-weight="bold"');
    write(fill(constants, ", ", ""));
    if (legend.length > 0) top += LINE;
    for (const [index, entry] of legend.entries()) {
      const left = MARGIN + CHART.left + 170 * index;
      body.push(`<path d="M${left} ${top - 4}h30" ${PENS[index]}/>`, text(left + 36, top, entry));
    }
    const columns = Math.min(2, charts.length);
    const width = (WIDTH - 2 * MARGIN) / columns;
    for (const [index, chart] of charts.entries()) {
      const row = Math.floor(index / columns);
      body.push(...drawChart(chart, MARGIN + (index % columns) * width, top + 6 + row * CHART.height, width));
    }
    top += Math.ceil(charts.length / columns) * CHART.height;
  }
  write(remarks.flatMap((remark) => wrapProse(remark)));
  const height = top + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${escaped(equations.join("; "))}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...body,
    "</svg>\n",
  ].join("\n");
}
