import { ON } from "../problem.ts";
import type { Option } from "../worker/main.ts";

/** The command line's help speaks of printing, and of giving an option several times. */
function helpOf({ name, help }: Option): string {
  if (name === "steps") return "put the derivation in copies and downloads too";
  return help.replace(/; repeatable| \(repeat for each\)/, "; separate several by commas").replace(/\bprint\b/, "show");
}

interface FieldProps {
  readonly option: Option;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

function Control({ option: { name, value, choices }, text, onChange }: FieldProps) {
  const shared = { id: `option-${name}`, "aria-describedby": `help-${name}` };
  if (value === undefined) {
    return (
      <input
        {...shared}
        type="checkbox"
        checked={text !== ""}
        onChange={(event) => onChange(event.currentTarget.checked ? ON : "")}
      />
    );
  }
  if (choices) {
    return (
      <select {...shared} value={text} onChange={(event) => onChange(event.currentTarget.value)}>
        {["", ...choices].map((choice) => (
          <option value={choice}>{choice || "default"}</option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...shared}
      {...VERBATIM}
      value={text.replaceAll("\n", ", ")}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** Keeps a phone's keyboard from mending a formula. */
export const VERBATIM = { spellcheck: false, autocapitalize: "off", autocomplete: "off", autocorrect: "off" } as const;

export const OptionField = (props: FieldProps) => (
  <div class="option">
    <label for={`option-${props.option.name}`}>{props.option.name}</label>
    <Control {...props} />
    <small id={`help-${props.option.name}`}>{helpOf(props.option)}</small>
  </div>
);
