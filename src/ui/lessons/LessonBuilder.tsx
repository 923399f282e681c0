import { ArrowDown, ArrowUp, Play, Printer, Save, Trash2 } from 'lucide-react';
import { type ReactElement, type Ref, useDeferredValue, useMemo } from 'react';
import { hasExercises, lessonLink, packLesson, sheetLink } from '#lessons/lesson';
import { withSteps } from '#lessons/reorder';
import { cards } from '#models/registry';
import { MAX_TITLE_LENGTH } from '#scenario/scenario';
import { downloadJson, openFile, playLesson } from '../files/files';
import { OpenButton } from '../files/OpenButton';
import { CopyField } from '../share/CopyField';
import { announce, dismiss, messageOf } from '../state/notices';
import { addressOf } from '../state/route';
import { UndoButtons } from '../undo/UndoButtons';
import { addDraft, deleteDraft, EMPTY_LESSON, editDraft, saveDrafts, useDraft, useDrafts } from './draft';
import { LessonChooser } from './LessonChooser';
import { StepFields } from './StepFields';

function afterRestore(): void {
  saveDrafts();
  // The last notice may describe the change that was undone.
  dismiss('step');
}

export function LessonBuilder({ ref }: { ref: Ref<HTMLElement> }): ReactElement {
  const draft = useDraft();
  const { steps } = draft;
  const several = useDrafts(({ lessons }) => lessons.length > 1);
  const settled = useDeferredValue(draft);
  const source = useMemo(() => packLesson(settled), [settled]);
  const indices = [...steps.keys()];
  function reorder(order: number[]): void {
    try {
      editDraft(withSteps(draft, order));
    } catch (error) {
      announce({ topic: 'step', warning: true, text: messageOf(error) });
    }
  }
  const swap = (i: number, j: number): void => reorder(indices.with(i, j).with(j, i));
  return (
    <section className="builder" ref={ref}>
      <header className="builder-head">
        <h2>Your lesson</h2>
        <UndoButtons history={useDrafts} onRestore={afterRestore} />
      </header>
      <p className="hint">
        Set up <a href="#/">any model</a> as you want to show it and choose <strong>Add to lesson</strong> there, or
        edit a copy of a built-in lesson. Your lessons stay in this browser, and you can share each as a link or a file.
      </p>
      <LessonChooser label="Editing" />
      <label className="lesson-title">
        Lesson title
        <input
          type="text"
          maxLength={MAX_TITLE_LENGTH}
          value={draft.title}
          onChange={(event) => editDraft({ title: event.target.value })}
        />
      </label>
      <div className="buttons">
        {steps.length > 0 && (
          <>
            <button type="button" className="primary" onClick={() => playLesson(draft)}>
              <Play /> Play
            </button>
            <button type="button" onClick={() => downloadJson('lesson', draft)}>
              <Save /> Save as a file
            </button>
            <button type="button" onClick={() => addDraft(EMPTY_LESSON)}>
              New lesson
            </button>
          </>
        )}
        {hasExercises(draft) && (
          <a className="button" href={sheetLink(source, 'problems')}>
            <Printer /> Problem sheet
          </a>
        )}
        <OpenButton onFile={(file) => openFile(file, addDraft)} />
        {(steps.length > 0 || several) && (
          <button type="button" className="quiet" onClick={deleteDraft}>
            <Trash2 /> Delete this lesson
          </button>
        )}
      </div>
      {steps.length > 0 && <CopyField label="Link to the lesson" text={addressOf(lessonLink(source))} />}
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
                  onClick={() => reorder(indices.toSpliced(i, 1))}
                >
                  <Trash2 />
                </button>
              </span>
            </header>
            <StepFields step={step} onChange={(edited) => editDraft({ steps: steps.with(i, edited) })} />
          </li>
        ))}
      </ol>
    </section>
  );
}
