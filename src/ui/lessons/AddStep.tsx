import { type ReactElement, useState } from 'react';
import { endStep } from '#diagram-kit/editor/undo-steps';
import { MAX_STEPS, type Step } from '#lessons/lesson';
import { rescaledRange } from '#scenario/change-unit';
import { own } from '#scenario/paths';
import { savedScenario } from '#scenario/scenario';
import type { Convert } from '#scenario/units';
import { converted, unitNamed } from '#scenario/units';
import { counted } from '#text/with-commas';
import { announce, dismiss } from '../state/notices';
import { navigate } from '../state/route';
import type { Session } from '../state/scenario';
import { editDraft, useDraft } from './draft';
import { LessonChooser } from './LessonChooser';
import { StepFields } from './StepFields';

/** What was typed and not yet added, kept in case the dialog is closed to move a slider. */
let unfinished: Step | undefined;

function openBuilder(): void {
  dismiss('step');
  navigate('#/lessons');
}

export default function AddStep({ model, scenario, close }: Session & { close(): void }): ReactElement {
  const { steps, title } = useDraft();
  const suggested = own(model.figures, scenario.figure)?.title ?? model.card.title;
  const [step, setStep] = useState((): Step => {
    if (unfinished?.scenario.model === scenario.model) {
      const from = unitNamed(unfinished.scenario.unit as string);
      const convert: Convert = (value, dimension) => converted(value, dimension, from, scenario.unit);
      return {
        ...unfinished,
        draw: unfinished.draw?.map((range) => rescaledRange(model, scenario.params, range, convert)),
      };
    }
    // Another model has other measures, so only the title, note and "predict first" carry over.
    const { title = suggested, note = '', hidden = false } = unfinished ?? {};
    return { title, note, hidden, scenario: savedScenario(scenario) };
  });
  function add(): void {
    endStep();
    editDraft({ steps: [...steps, { ...step, scenario: savedScenario(scenario) }] });
    unfinished = undefined;
    announce({
      topic: 'step',
      text: `Added as step ${steps.length + 1} of “${title}”.`,
      action: { label: 'Open your lesson', run: openBuilder },
    });
    close();
  }
  return (
    <>
      <p className="hint">
        This page becomes the next step of <a href="#/lessons">your lesson, “{title}”</a>, which has{' '}
        {counted(steps.length, 'step')} so far.
      </p>
      <StepFields
        step={{ ...step, scenario: savedScenario(scenario) }}
        onChange={(edited) => {
          unfinished = edited;
          setStep(edited);
        }}
      />
      <LessonChooser label="Add to" />
      <div className="buttons">
        <button type="button" className="primary" disabled={steps.length >= MAX_STEPS} onClick={add}>
          Add as step {steps.length + 1}
        </button>
      </div>
      {steps.length >= MAX_STEPS && <p className="fault">A lesson has at most {MAX_STEPS} steps. Remove one first.</p>}
    </>
  );
}
