import type { Control } from "@exactwave/output-formatters/scene";
import { numeral } from "./chart.ts";

/** `k1` with its index lowered. */
export function Name({ name }: { name: string }) {
  const [, stem, index] = /^(\p{L}+)_?(\d+)$/u.exec(name) ?? [name, name];
  return (
    <var title={name}>
      {stem}
      {index && <sub>{index}</sub>}
    </var>
  );
}

interface Props {
  readonly control: Control;
  readonly position: number;
  /** The values of a root. */
  readonly options: readonly string[];
  readonly move: (position: number) => void;
}

export function Constant({ control: { name, slider }, position, options, move }: Props) {
  return (
    <label class="picture-control">
      <Name name={name} />
      {slider ? (
        <>
          <input
            type="range"
            aria-label={name}
            {...slider}
            value={position}
            onInput={(event) => move(event.currentTarget.valueAsNumber)}
          />
          <span aria-hidden="true">{numeral(position)}</span>
        </>
      ) : (
        <select aria-label={name} onChange={(event) => move(event.currentTarget.selectedIndex)}>
          {options.length === 0 && <option>not real</option>}
          {options.map((option, index) => (
            <option key={index} selected={index === Math.min(position, options.length - 1)}>
              {option}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}
