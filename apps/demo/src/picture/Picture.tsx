import type { Remote } from "comlink";
import type { PictureSource } from "./source.ts";

export function Picture({ label }: { source: Remote<PictureSource>; solution: number; form: number; label: string }) {
  return <div class="picture" role="group" aria-label={label} />;
}
