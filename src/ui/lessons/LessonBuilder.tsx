import { ArrowDown, ArrowUp, Play, Printer, Save, Trash2 } from 'lucide-react';
import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { hasExercises, lessonLink, MAX_TITLE_LENGTH, packLesson, sheetLink } from '#lessons/lesson';
import { cards } from '#models/registry';
import { downloadJson, openFile, playLesson } from '../files/files';
import { OpenButton } from '../files/OpenButton';
import { CopyField } from '../share/CopyField';
import { dismiss } from '../state/notices';
import { addressOf } from '../state/route';
import { UndoButtons } from '../undo/UndoButtons';
import { EMPTY_LESSON, editDraft, replaceDraft, saveDraft, useDraft } from './draft';
import { StepFields } from './StepFields';

function afterRestore(): void {
  saveDraft();
  // The last notice may describe the change that was undone.
  dismiss('step');
}

export function LessonBuilder(): ReactElement {
  const draft = useDraft();
  const { steps } = draft;
  const settled = useDeferredValue(draft);
  const source = useMemo(() => packLesson(settled), [settled]);
  const swap = (i: number, j: number): void => editDraft({ steps: steps.with(i, steps[j]).with(j, steps[i]) });
  return (
    <section className="builder">
      <header className="builder-head">
        <h2>Your lesson</h2>
        <UndoButtons history={useDraft} onRestore={afterRestore} />
      </header>
      <p className="hint">
        Set up any model as you want to show it, and choose <strong>Add to lesson</strong> there. The lesson stays in
        this browser; share it as a link or a file.
      </p>
      <label className="lesson-title">
        Lesson title
        <input
          type="text"
          maxLength={MAX_TITLE_LENGTH}
          value={draft.title}
          onChange={(event) => editDraft({ title: event.target.value })}
        />
      </label>
      <ol className="steps">
        {[...steps.entries()].map(([i, step]) => (
          <li key={i} className="box">
            <header className="panel-head">
              <h3>
                Step {i + 1} ·{' '}
                <a href={lessonLink(source, i + 1)}>
                  {cards.find(({ id }) => id === step.scenario.model)?.title ?? 'Unknown model'}
                </a>
              </h3>
              <span className="buttons">
                <button
                  type="button"
                  className="quiet icon"
                  aria-label={`Move step ${i + 1} up`}
                  disabled={i === 0}
                  onClick={() => swap(i, i - 1)}
                >
                  <ArrowUp />
                </button>
                <button
                  type="button"
                  className="quiet icon"
                  aria-label={`Move step ${i + 1} down`}
                  disabled={i === steps.length - 1}
                  onClick={() => swap(i, i + 1)}
                >
                  <ArrowDown />
                </button>
                <button
                  type="button"
                  className="quiet icon"
                  aria-label={`Remove step ${i + 1}`}
                  onClick={() => replaceDraft({ ...draft, steps: steps.toSpliced(i, 1) })}
                >
                  <Trash2 />
                </button>
              </span>
            </header>
            <StepFields step={step} onChange={(edited) => editDraft({ steps: steps.with(i, edited) })} />
          </li>
        ))}
      </ol>
      <div className="buttons">
        <button type="button" className="primary" disabled={steps.length === 0} onClick={() => playLesson(draft)}>
          <Play /> Play
        </button>
        <button type="button" disabled={steps.length === 0} onClick={() => downloadJson('lesson', draft)}>
          <Save /> Save as a file
        </button>
        {hasExercises(draft) && (
          <a className="button" href={sheetLink(source, 'problems')}>
            <Printer /> Problem sheet
          </a>
        )}
        <OpenButton onFile={(file) => openFile(file, replaceDraft)} />
        <button type="button" disabled={steps.length === 0} onClick={() => replaceDraft(EMPTY_LESSON)}>
          Start anew
        </button>
      </div>
      {steps.length > 0 && <CopyField label="Link to the lesson" text={addressOf(lessonLink(source))} />}
    </section>
  );
}
