// The map's colour scale. Its lightness runs one way, away from the paper's, so it also reads without colour.
import type { Range } from "@exactwave/output-formatters/scene";
import type { Grid } from "./source.ts";

type Colour = readonly [red: number, green: number, blue: number];

// prettier-ignore
const LIGHT: readonly Colour[] = [[241, 237, 223], [160, 200, 190], [72, 146, 176], [38, 84, 144], [22, 30, 72]];
// prettier-ignore
const DARK: readonly Colour[] = [[32, 42, 66], [42, 88, 138], [72, 150, 178], [160, 206, 192], [248, 242, 210]];

export const gradient = (isDark: boolean): string =>
  `linear-gradient(to right, ${(isDark ? DARK : LIGHT).map((stop) => `rgb(${stop.join(" ")})`).join(", ")})`;

/** One pixel for each cell, with time running upwards. A cell with no value stays clear. */
export function imageOf({ columns, rows, values }: Grid, [low, high]: Range, isDark: boolean): HTMLCanvasElement {
  const stops = isDark ? DARK : LIGHT;
  const image = new ImageData(columns, rows);
  for (let cell = 0; cell < values.length; cell++) {
    if (!Number.isFinite(values[cell])) continue;
    const level = Math.max(0, Math.min(1, (values[cell] - low) / (high - low))) * (stops.length - 1);
    const stop = Math.min(Math.floor(level), stops.length - 2);
    const offset = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns));
    for (let channel = 0; channel < 3; channel++) {
      const from = stops[stop][channel];
      image.data[offset + channel] = from + (level - stop) * (stops[stop + 1][channel] - from);
    }
    image.data[offset + 3] = 255;
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
