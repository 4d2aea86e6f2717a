// The page's side of the talk with the worker.
import type { Curve } from "@exactwave/output-formatters/scene";
import type { Remote } from "comlink";
import type { Grid, PictureSource, Place, Setting } from "./source.ts";

/** All that is drawn. Its parts always belong to the same positions. */
export interface Shown {
  readonly positions: readonly number[];
  readonly moment: number;
  readonly layout: Setting["layout"];
  readonly grids: readonly Grid[];
  readonly profiles: readonly (readonly Curve[])[];
}

export interface Feed {
  ask(positions: readonly number[], moment: number): void;
  stop(): void;
}

/** How long the controls must rest before the fine map is begun, in milliseconds. */
const REST = 150;

/** One request is under way at a time, and only the latest waits behind it, so answers come in order. */
export function feed(
  source: Remote<PictureSource>,
  place: Place,
  show: (shown: Shown) => void,
  fail: (error: unknown) => void,
): Feed {
  let waiting: Pick<Shown, "positions" | "moment"> | undefined;
  let shown: Shown | undefined;
  let isBusy = false;
  let isStopped = false;
  let timer: number | undefined;

  async function refine(positions: readonly number[]): Promise<void> {
    const grids = await source.maps(place, positions);
    if (grids && !isStopped && shown?.positions === positions) show((shown = { ...shown, grids }));
  }

  async function answer(positions: readonly number[], moment: number): Promise<void> {
    const isNew = shown?.positions !== positions;
    if (isNew) clearTimeout(timer);
    const [setting, profiles] = await Promise.all([
      isNew ? source.setting(place, positions) : undefined,
      source.profiles(place, positions, moment),
    ]);
    const still = setting ? { layout: setting.layout, grids: setting.sketches } : shown;
    if (isStopped || !still) return;
    show((shown = { ...still, positions, moment, profiles }));
    if (setting?.sketches.length) timer = window.setTimeout(() => void refine(positions).catch(fail), REST);
  }

  async function work(): Promise<void> {
    isBusy = true;
    while (waiting && !isStopped) {
      const { positions, moment } = waiting;
      waiting = undefined;
      await answer(positions, moment);
    }
    isBusy = false;
  }

  return {
    ask(positions, moment) {
      waiting = { positions, moment };
      if (!isBusy) work().catch(fail);
    },
    stop() {
      isStopped = true;
      clearTimeout(timer);
    },
  };
}
