import { type ReactElement, useRef, useState } from 'react';
import { MAX_NOTE_LENGTH, type Step, wordsOf } from '#lessons/lesson';
import { quotesRemovedStep } from '#lessons/note';
import { MAX_TITLE_LENGTH } from '#scenario/scenario';
import { ScenarioUnit } from '../controls/unit';
import { ExerciseFields } from './ExerciseFields';
import { NumberFields } from './NumberFields';
import { useStepScenario } from './use-step-scenario';
import './builder.css';

interface Props {
  step: Step;
  onChange(step: Step): void;
}

/** A separate component, so that the step's model loads only when these fields are opened. */
function ModelFields({ onInsert, ...props }: Props & { onInsert(text: string): void }): ReactElement | null {
  const { opened, failure } = useStepScenario(props.step);
  if (!opened) return failure === undefined ? null : <p className="fault">{failure}</p>;
  return (
    <div className="step-fields">
      <ScenarioUnit value={{ unit: opened.scenario.unit }}>
        <ExerciseFields {...opened} {...props} />
      </ScenarioUnit>
      <NumberFields {...opened} {...props} onInsert={onInsert} />
    </div>
  );
}

export function StepFields({ step, onChange }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const note = useRef<HTMLTextAreaElement>(null);
  function insert(text: string): void {
    const at = note.current?.selectionEnd ?? step.note.length;
    const longer = step.note.slice(0, at) + text + step.note.slice(at);
    if (longer.length <= MAX_NOTE_LENGTH) onChange({ ...step, note: longer });
  }
  return (
    <div className="step-fields">
      <label>
        Title
        <input
          type="text"
          maxLength={MAX_TITLE_LENGTH}
          value={step.title}
          onChange={(event) => onChange({ ...step, title: event.target.value })}
        />
      </label>
      <label>
        Note
        <textarea
          ref={note}
          rows={3}
          placeholder="TeX goes between dollar signs: $L_q$"
          maxLength={MAX_NOTE_LENGTH}
          value={step.note}
          onChange={(event) => onChange({ ...step, note: event.target.value })}
        />
      </label>
      {quotesRemovedStep(wordsOf(step)) && (
        <p className="fault">
          This step quotes a number from a step that was removed. Replace the “?” in its braces with a step’s number, or
          rewrite that part.
        </p>
      )}
      <label className="check">
        <input
          type="checkbox"
          checked={step.hidden || Boolean(step.ask)}
          disabled={Boolean(step.ask)}
          onChange={(event) => onChange({ ...step, hidden: event.target.checked })}
        />
        Predict first: hide the result until it is revealed
      </label>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Exercise, readouts and live numbers</summary>
        {open && <ModelFields step={step} onChange={onChange} onInsert={insert} />}
      </details>
    </div>
  );
}
