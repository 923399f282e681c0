import { ChevronLeft, ChevronRight, Eye, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Lesson } from '../../lessons/lesson';
import { loadLesson, stepLink } from '../../lessons/open';
import type { Scenario } from '../../scenario/scenario';
import { useBusy } from '../state/busy';
import { announce, dismiss, messageOf } from '../state/notices';
import { navigate } from '../state/route';
import { commit } from '../state/scenario';
import './lessons.css';

export async function goToStep(source: string, step: number, view: Scenario['view'], replace = false): Promise<void> {
  const { link, unused } = await stepLink(source, step, view);
  dismiss('lesson-step');
  navigate(link, replace);
  if (unused.length > 0) {
    announce({
      topic: 'lesson-step',
      warning: true,
      text: 'Part of this step could not be used. The rest is loaded.',
      details: unused,
    });
  }
}

function complain(error: unknown): void {
  announce({ topic: 'lesson-step', warning: true, text: `The lesson could not be opened. ${messageOf(error)}` });
}

export interface LessonState {
  lesson?: Lesson;
  /** Counted from 1. */
  number: number;
  /** The result waits for a prediction. It is so too while the lesson loads, lest it flash by. */
  hidden: boolean;
  reveal(): void;
  /** Forward reveals a hidden result first, as a clicker's user expects. */
  step(by: number): void;
}

export function useLesson({ lesson: place, view }: Scenario): LessonState {
  const { source, step: number = 0 } = place ?? {};
  const [loaded, setLoaded] = useState<{ source: string; lesson?: Lesson }>();
  const [revealed, setRevealed] = useState<string>();
  useEffect(() => {
    if (source === undefined) return;
    loadLesson(source)
      .catch(complain)
      .then((lesson) => setLoaded({ source, lesson: lesson ?? undefined }));
  }, [source]);

  const loading = source !== undefined && loaded?.source !== source;
  useBusy(loading);
  const lesson = source !== undefined && !loading ? loaded?.lesson : undefined;
  const here = `${number} ${source}`;
  const hidden = loading || Boolean(lesson?.steps[number - 1]?.hidden && revealed !== here);
  const reveal = (): void => setRevealed(here);
  return {
    lesson,
    number,
    hidden,
    reveal,
    step(by) {
      if (hidden && by > 0) reveal();
      else if (source !== undefined && lesson?.steps[number - 1 + by])
        goToStep(source, number + by, view).catch(complain);
    },
  };
}

export function LessonBar({ lesson: { lesson, number, hidden, step } }: { lesson: LessonState }): ReactElement | null {
  const shown = lesson?.steps[number - 1];
  if (!lesson || !shown) return null;
  return (
    <section className="lesson-bar" aria-label="Lesson">
      <div aria-live="polite">
        <p className="hint">
          {lesson.title} · step {number} of {lesson.steps.length}
        </p>
        <h2>{shown.title}</h2>
        <p className="step-note">{shown.note}</p>
      </div>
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
          disabled={number === lesson.steps.length && !hidden}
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

/** Stands where the figure will be. */
export function Predict({ lesson }: { lesson: LessonState }): ReactElement {
  return (
    <div className="predict">
      {lesson.lesson && (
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
