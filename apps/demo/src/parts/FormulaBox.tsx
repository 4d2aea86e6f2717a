import { VERBATIM } from "./OptionField.tsx";

interface Props {
  readonly id: string;
  readonly label: string;
  readonly placeholder: string;
  readonly text: string;
  readonly isInvalid?: boolean;
  readonly onEdit: (text: string) => void;
}

const MOST_ROWS = 12;

/** A keyboard on a screen has no Shift+Enter, so there Enter starts a new line, and the button solves. */
function submitOnEnter(event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }) {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || matchMedia("(pointer: coarse)").matches) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

export const FormulaBox = ({ id, label, placeholder, text, isInvalid, onEdit }: Props) => (
  <div class="box">
    <label class="label" for={id}>
      {label}
    </label>
    <textarea
      {...VERBATIM}
      id={id}
      rows={Math.min(text.split("\n").length, MOST_ROWS)}
      placeholder={placeholder}
      value={text}
      aria-invalid={isInvalid}
      aria-describedby={isInvalid ? "reading" : undefined}
      onInput={(event) => onEdit(event.currentTarget.value)}
      onKeyDown={submitOnEnter}
    />
  </div>
);
