import { ChevronLeft, ChevronRight, Eye, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Lesson } from '#lessons/lesson';
import { filled, placeholdersIn, unfilled } from '#lessons/note';
import type { Task } from '#workers/latest-task';
import { commit, type Session, useSession } from '../state/scenario';
import { useTask } from '../state/use-task';
import { Note } from '../text/Note';
import { Exercise, showSolution } from './Exercise';
import { solveInWorker } from './solve';
import type { LessonState } from './use-lesson';
import './lessons.css';

/** The step's title and note, with their live numbers. An exercise keeps the numbers that it was set with. */
function useWords(
  lesson: Lesson,
  { number, draw, hidden, problem }: LessonState,
  { model, scenario }: Session,
): string[] {
  const { title, note, ask } = lesson.steps[number - 1];
  const texts = [title, note];
  const { value } = useTask(
    !ask && placeholdersIn(title + note).length > 0 ? { texts, scenario, number, draw, hidden } : null,
    (wanted): Task<string[]> =>
      ({ signal }) =>
        Promise.all(texts.map((text) => filled(text, { ...wanted, lesson, model, solve: solveInWorker(signal) }))),
  );
  return problem ? [problem.title, problem.note] : (value ?? texts.map(unfilled));
}

function StepWords({ lesson, state }: { lesson: Lesson; state: LessonState }): ReactElement {
  const { number, hidden, problem } = state;
  const session = useSession() as Session;
  const [title, note] = useWords(lesson, state, session);
  const [unfolded, setUnfolded] = useState(false);
  const shown = lesson.steps[number - 1];
  return (
    <div className={`step-words${hidden || unfolded ? '' : ' folded'}`}>
      <h2>{title}</h2>
      <p className="step-note">
        <Note text={note} />
      </p>
      {!hidden && note && (
        <button type="button" className="link unfold" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? 'Fold the note' : 'Read on'}
        </button>
      )}
      {problem && problem.drawn.length > 0 && <p className="step-note">{problem.drawn.join('\n')}</p>}
      {problem && <Exercise problem={problem} redrawable={Boolean(shown.draw?.length)} lesson={state} />}
    </div>
  );
}

export function LessonBar({ lesson: state }: { lesson: LessonState }): ReactElement | null {
  const { lesson, number, draw, hidden, step } = state;
  const shown = lesson?.steps[number - 1];
  if (!lesson || !shown) return null;
  return (
    <section className="lesson-bar" aria-label="Lesson">
      <p className="hint lesson-position" aria-live="polite">
        {lesson.title} · step {number} of {lesson.steps.length}
      </p>
      <StepWords key={`${number} ${draw}`} lesson={lesson} state={state} />
      <div className="buttons">
        <button
          type="button"
          className="icon"
          aria-label="Previous step"
          disabled={number === 1}
          onClick={() => step(-1)}
        >
          <ChevronLeft />
        </button>
        <button
          type="button"
          className="icon"
          aria-label="Next step"
          disabled={number === lesson.steps.length && !(hidden && !shown.ask)}
          onClick={() => step(1)}
        >
          <ChevronRight />
        </button>
        <button
          type="button"
          className="quiet icon"
          aria-label="Leave the lesson"
          onClick={() => commit({ lesson: undefined })}
        >
          <X />
        </button>
      </div>
    </section>
  );
}

/** Shown in place of the figure until the result is revealed. */
export function Predict({ lesson }: { lesson: LessonState }): ReactElement {
  const step = lesson.lesson?.steps[lesson.number - 1];
  return (
    <div className="predict">
      {step?.ask && (
        <>
          <p>Work it out first.</p>
          <small>
            The working is shown after you answer. This is practice, not an exam: your own browser computes the answer.
          </small>
          <button type="button" onClick={() => showSolution(lesson)}>
            <Eye /> Show the solution
          </button>
        </>
      )}
      {step && !step.ask && (
        <>
          <p>Predict first.</p>
          <button type="button" className="primary" onClick={lesson.reveal}>
            <Eye /> Reveal
          </button>
        </>
      )}
    </div>
  );
}
