import type { Remote } from "comlink";
import { useCallback, useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Figure } from "./Figure.tsx";
import { useNearness } from "./hooks.ts";
import "./picture.css";
import type { Outline, PictureSource } from "./source.ts";

interface Props {
  readonly source: Remote<PictureSource>;
  readonly solution: number;
  /** 0 for the family itself, and from 1 for its other forms. */
  readonly form: number;
  /** Such as "Solution 1". */
  readonly label: string;
}

/** How far from the viewport a picture is prepared, in pixels. */
const LEAD = 500;

function Frame({ source, solution, form, label }: Props) {
  const root = useRef<HTMLDivElement | null>(null);
  const [isNear, isVisible] = [useNearness(root, LEAD), useNearness(root, 0)];
  const place = useMemo(() => [solution, form] as const, [solution, form]);
  const [outline, setOutline] = useState<Outline | string | undefined>(undefined);
  const fail = useCallback((error: unknown) => setOutline(error instanceof Error ? error.message : String(error)), []);
  const isWanted = isNear && outline === undefined;
  useEffect(() => {
    if (isWanted) source.outline(place).then(setOutline, fail);
  }, [isWanted]);
  return (
    <div class="picture" ref={root} role="group" aria-label={`Picture of ${label}`}>
      {outline === undefined && <div class="picture-waiting" />}
      {typeof outline === "string" && <p class="picture-reason">Not drawn: {outline}.</p>}
      {typeof outline === "object" && <Figure {...{ source, place, outline, label, isVisible, fail }} />}
    </div>
  );
}

/** Another family or form has other constants, so it starts afresh. */
export const Picture = (props: Props) => <Frame key={`${props.solution} ${props.form}`} {...props} />;
