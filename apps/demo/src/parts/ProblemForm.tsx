import { useState } from "preact/hooks";
import { type Fault, givenOptions, keyOf, type Problem } from "../problem.ts";
import { taskOf, TASKS } from "../tasks.ts";
import type { Option } from "../worker/main.ts";
import type { Reading } from "../worker/reading.ts";
import { CopyButton } from "./CopyButton.tsx";
import { FaultMessage } from "./FaultMessage.tsx";
import { Fold } from "./Fold.tsx";
import { FormulaBox } from "./FormulaBox.tsx";
import { Gallery } from "./Gallery.tsx";
import { OptionField } from "./OptionField.tsx";
import { Blocks } from "./Typeset.tsx";

interface Props {
  readonly problem: Problem;
  /** Those of each command, once they are known. */
  readonly options: ReadonlyMap<string, readonly Option[]> | undefined;
  readonly reading: Reading | undefined;
  readonly fault: Fault | undefined;
  readonly onEdit: (problem: Problem) => void;
  readonly onPose: (problem: Problem) => void;
}

export function ProblemForm({ problem, options, reading, fault, onEdit, onPose }: Props) {
  const [isBrowsing, setBrowsing] = useState(false);
  const task = taskOf(problem.command) ?? TASKS[0];
  const inPanel = (options?.get(problem.command) ?? []).filter(
    ({ name }) => !task.fields.some(({ option }) => option === name),
  );
  const setCount = givenOptions(problem).filter(([name]) => inPanel.some((option) => option.name === name)).length;
  const setOption = (name: string, text: string) =>
    onEdit({ ...problem, options: { ...problem.options, [name]: text } });

  /** An untouched example gives way to the other command's. The user's own equation stays, with the options that fit. */
  function switchTo(example: Problem) {
    if (problem.text.trim() === "" || keyOf(problem) === keyOf(task.example)) return onPose(example);
    const fits = ([name]: [string, string]) => options?.get(example.command)?.some((option) => option.name === name);
    onEdit({ ...example, text: problem.text, options: Object.fromEntries(givenOptions(problem).filter(fits)) });
  }

  function submit(event: Event) {
    event.preventDefault();
    onPose(problem);
  }

  return (
    <>
      <form onSubmit={submit}>
        <fieldset class="tasks">
          <legend class="unseen">What to find</legend>
          {TASKS.map(({ title, example }) => (
            <label>
              <input
                type="radio"
                name="command"
                checked={example === task.example}
                onChange={() => switchTo(example)}
              />
              <span>{title}</span>
            </label>
          ))}
        </fieldset>
        <FormulaBox
          id="equations"
          label="Equation, or a system with a line for each"
          placeholder="Plain text, LaTeX, Maple, Mathematica or SymPy"
          text={problem.text}
          isInvalid={fault !== undefined}
          onEdit={(text) => onEdit({ ...problem, text })}
        />
        {task.fields.map(({ option, label, placeholder }) => (
          <FormulaBox
            key={option}
            id={option}
            label={label}
            placeholder={placeholder}
            text={problem.options[option] ?? ""}
            onEdit={(text) => setOption(option, text)}
          />
        ))}
        <div class="reading" id="reading">
          {reading && <Blocks blocks={reading.blocks} />}
          {reading?.notes.map((note) => (
            <p class="note">Note: {note}</p>
          ))}
          {fault && <FaultMessage fault={fault} />}
        </div>
        <div class="actions">
          <button class="primary">{task.action}</button>
          <button type="button" aria-haspopup="dialog" onClick={() => setBrowsing(true)}>
            Examples
          </button>
          <small>Enter solves; Shift+Enter starts a new line.</small>
        </div>
        <Fold summary={setCount > 0 ? `Options (${setCount} set)` : "Options"}>
          <div class="options">
            {inPanel.map((option) => (
              <OptionField
                key={option.name}
                option={option}
                text={problem.options[option.name] ?? ""}
                onChange={(text) => setOption(option.name, text)}
              />
            ))}
          </div>
        </Fold>
        {reading?.commandLine && (
          <div class="command-line" role="group" aria-label="The same on the command line">
            <code>{reading.commandLine}</code>
            <CopyButton label="Copy the command line" text={() => reading.commandLine ?? ""} />
          </div>
        )}
      </form>
      {isBrowsing && <Gallery onChoose={onPose} onClose={() => setBrowsing(false)} />}
    </>
  );
}
