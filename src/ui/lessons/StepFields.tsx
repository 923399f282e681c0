import type { ReactElement } from 'react';
import { LONGEST_NOTE, LONGEST_TITLE, type Step } from '../../lessons/lesson';

export function StepFields({ step, onChange }: { step: Step; onChange(step: Step): void }): ReactElement {
  return (
    <div className="step-fields">
      <label>
        Title
        <input
          type="text"
          maxLength={LONGEST_TITLE}
          value={step.title}
          onChange={(event) => onChange({ ...step, title: event.target.value })}
        />
      </label>
      <label>
        Note
        <textarea
          rows={3}
          maxLength={LONGEST_NOTE}
          value={step.note}
          onChange={(event) => onChange({ ...step, note: event.target.value })}
        />
      </label>
      <label className="check">
        <input
          type="checkbox"
          checked={step.hidden}
          onChange={(event) => onChange({ ...step, hidden: event.target.checked })}
        />
        Predict first: hide the result until it is revealed
      </label>
    </div>
  );
}
