export type { Range } from "../plot/settings.ts";
export type { Control, Slider } from "./controls.ts";
export { type Scene, sceneOf } from "./scene.ts";
export type { Curve, FieldLayout, Layout, Stage } from "./stage.ts";
