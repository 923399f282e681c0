import { useEffect, useState } from 'react';
import type { Lesson } from '#lessons/lesson';
import { loadLesson, stepLink } from '#lessons/open';
import { type Problem, problemAt } from '#lessons/problems';
import type { LessonPosition, Scenario } from '#scenario/scenario';
import { MAX_SEED } from '#simulation/random';
import { useBusy } from '../state/busy';
import { announce, dismiss, messageOf } from '../state/notices';
import { navigate } from '../state/route';
import { useTask } from '../state/use-task';
import { solveInWorker } from './solve';

export async function goToStep(position: LessonPosition, view: Scenario['view'], replace = false): Promise<void> {
  const { link, unused } = await stepLink(position, view, solveInWorker());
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
  /** The seed of its exercises' numbers. */
  draw?: number;
  /**
   * The result is hidden until a prediction or an answer. It is also hidden while the lesson loads, so that it does not
   * flash.
   */
  hidden: boolean;
  /** The step's exercise, once its numbers are drawn. */
  problem?: Problem;
  reveal(): void;
  /** Moves by some steps. Moving forward first reveals a hidden result, as a presenter with a clicker expects. */
  step(by: number): void;
  /** The same exercise with fresh numbers. */
  another(): void;
}

export function useLesson({ lesson: position, view }: Scenario): LessonState {
  const { source, step: number = 0, draw } = position ?? {};
  const [loaded, setLoaded] = useState<{ source: string; lesson?: Lesson }>();
  const [revealed, setRevealed] = useState<string>();
  const [moving, setMoving] = useState(false);
  useEffect(() => {
    if (source === undefined) return;
    loadLesson(source)
      .catch(complain)
      .then((lesson) => setLoaded({ source, lesson: lesson ?? undefined }));
  }, [source]);

  const loading = source !== undefined && loaded?.source !== source;
  useBusy(loading || moving);
  const lesson = source !== undefined && !loading ? loaded?.lesson : undefined;
  const shown = lesson?.steps[number - 1];
  const here = `${number} ${draw} ${source}`;
  const hidden = loading || Boolean((shown?.hidden || shown?.ask) && revealed !== here);
  const reveal = (): void => setRevealed(here);
  const posed = useTask(
    shown?.ask ? { here, hidden } : null,
    () =>
      ({ signal }): Promise<Problem> =>
        problemAt(lesson as Lesson, number, draw, solveInWorker(signal), hidden),
  );
  function go(change: Partial<LessonPosition>): void {
    if (!position) return;
    setMoving(true);
    goToStep({ ...position, ...change }, view)
      .catch(complain)
      .finally(() => setMoving(false));
  }
  return {
    lesson,
    number,
    draw,
    hidden,
    problem: posed.answered?.here === here ? posed.value : undefined,
    reveal,
    step(by) {
      // A student may pass over an exercise without seeing its answer.
      if (hidden && by > 0 && (!shown?.ask || view === 'present')) reveal();
      else if (lesson?.steps[number - 1 + by]) go({ step: number + by });
    },
    another: () => go({ draw: ((draw ?? 1) % MAX_SEED) + 1 }),
  };
}
