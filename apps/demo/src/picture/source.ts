// The worker's side of the pictures.
import type { Report } from "@exactwave/output-formatters";
import { type Curve, type Layout, type Scene, sceneOf, type Stage } from "@exactwave/output-formatters/scene";
import { transfer } from "comlink";

export type Place = readonly [solution: number, form: number];
export type Outline = Omit<Scene, "stage">;

/** Values over space and time, row by row from the earliest. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly values: Float32Array;
}

export interface Setting {
  readonly layout: Layout;
  /** A rough map of each field; none for an ODE. */
  readonly sketches: readonly Grid[];
}

/** `positions` has a number for each control, and `moment` runs from 0 to 1 over the duration. */
export interface PictureSource {
  /** The controls, or why there is no picture. */
  outline(place: Place): Outline | string;
  setting(place: Place, positions: readonly number[]): Setting;
  profiles(place: Place, positions: readonly number[], moment: number): Curve[][];
  /** A fine map of each field. It is given up as soon as other positions are asked for. */
  maps(place: Place, positions: readonly number[]): Promise<Grid[] | undefined>;
  svg(place: Place, positions: readonly number[], moment: number): string | undefined;
}

const SKETCH = { columns: 72, rows: 36 };
const FINE = { columns: 360, rows: 160 };
/** How long a map may keep the profiles waiting, in milliseconds. */
const SLICE = 8;

const blankGrids = ({ layout }: Stage, size: typeof FINE): Grid[] =>
  layout.fields.map(() => ({ ...size, values: new Float32Array(size.columns * size.rows) }));

function fillRow(stage: Stage, grids: readonly Grid[], row: number): void {
  const [{ columns, rows }] = grids;
  stage.mapRow((row + 0.5) / rows, columns).forEach((values, field) => grids[field].values.set(values, row * columns));
}

const buffersOf = (grids: readonly Grid[]) => grids.map(({ values }) => values.buffer);

export function pictureSource(report: Report, assume: readonly string[]): PictureSource {
  const scenes = new Map<string, Scene | string>();
  const latest = new Map<Scene, { key: string; stage: Stage }>();

  function sceneOrReason(place: Place): Scene | string {
    const scene = scenes.get(place.join()) ?? sceneOf(report, ...place, assume);
    scenes.set(place.join(), scene);
    return scene;
  }

  function staged(place: Place, positions: readonly number[]): { scene: Scene; stage: Stage } {
    const scene = sceneOrReason(place);
    if (typeof scene === "string") throw new Error(scene);
    const [last, key] = [latest.get(scene), positions.join()];
    const stage = last?.key === key ? last.stage : scene.stage(positions);
    latest.set(scene, { key, stage });
    return { scene, stage };
  }

  return {
    outline(place) {
      const scene = sceneOrReason(place);
      if (typeof scene === "string") return scene;
      return { horizontal: scene.horizontal, time: scene.time, controls: scene.controls };
    },
    setting(place, positions) {
      const { scene, stage } = staged(place, positions);
      if (scene.time === undefined) return { layout: stage.layout, sketches: [] };
      const sketches = blankGrids(stage, SKETCH);
      for (let row = 0; row < SKETCH.rows; row++) fillRow(stage, sketches, row);
      return transfer({ layout: stage.layout, sketches }, buffersOf(sketches));
    },
    profiles(place, positions, moment) {
      const curves = staged(place, positions).stage.profiles(moment);
      const buffers = curves.flat().flatMap(({ x, y }) => [x.buffer, y.buffer]);
      return transfer(curves, buffers);
    },
    async maps(place, positions) {
      const { scene, stage } = staged(place, positions);
      const grids = blankGrids(stage, FINE);
      for (let row = 0; row < FINE.rows;) {
        const deadline = performance.now() + SLICE;
        do fillRow(stage, grids, row++);
        while (row < FINE.rows && performance.now() < deadline);
        await new Promise((resume) => setTimeout(resume));
        if (latest.get(scene)?.stage !== stage) return undefined;
      }
      return transfer(grids, buffersOf(grids));
    },
    svg: (place, positions, moment) => staged(place, positions).stage.svg(moment),
  };
}
