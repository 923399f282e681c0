import { Dices } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useId, useState } from 'react';
import type { Model } from '#framework';
import type { Step } from '#lessons/lesson';
import { mark, toleranceText } from '#lessons/marking';
import { entryOf, quantityAt, scalarMeasureAt } from '#scenario/explore/quantities';
import { sameJson } from '#scenario/paths';
import { WORKING } from '#scenario/scenario';
import { unitText } from '#scenario/units';
import { messageOf } from '../state/notices';
import { openFigure, type Session } from '../state/scenario';
import { solveInWorker } from './solve';
import type { LessonState } from './use-lesson';

interface Props extends Pick<Session, 'model' | 'scenario'> {
  step: Step;
  ask: NonNullable<Step['ask']>;
  lesson: LessonState;
}

export function showSolution(model: Model, lesson: LessonState): void {
  lesson.reveal();
  if (model.working) openFigure(WORKING);
}

export function Exercise({ model, scenario: { params, unit }, step, ask, lesson }: Props): ReactElement | null {
  const [typed, setTyped] = useState('');
  const [reply, setReply] = useState<{ right?: boolean; message: string; to: unknown }>();
  const replyId = useId();
  const asked = scalarMeasureAt(model, params, ask.measure);
  if (!asked) return null;
  const { measure, entry } = quantityAt(ask.measure);

  async function marked(): Promise<{ right?: boolean; message: string }> {
    const { measures, refused } = await solveInWorker()(model, params, [measure]);
    const exact = entryOf(measures[measure], entry);
    if (exact === null) return { message: `There is no answer at these values. ${refused?.message ?? ''}` };
    return mark(typed, { exact, tolerance: ask.tolerance, dimension: asked?.dimension, unit });
  }
  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    const answer = await marked().catch((error) => ({ message: messageOf(error) }));
    setReply({ ...answer, to: params });
    if ('right' in answer && lesson.hidden) showSolution(model, lesson);
  }

  // A verdict quotes the answer, so it is hidden once a slider changes the answer.
  const shown = reply && sameJson(reply.to, params) ? reply : undefined;
  const verdict = shown?.right === undefined ? undefined : shown.right ? 'right' : 'wrong';
  return (
    <form className="exercise" onSubmit={submit}>
      <label className="field">
        <span>
          {asked.label}
          {model.measures[measure].approximate?.(params) && ' (approximate)'}
        </span>
        <input
          type="text"
          className="number"
          data-answer
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          aria-invalid={shown !== undefined && verdict === undefined}
          aria-describedby={replyId}
          onChange={(event) => setTyped(event.target.value)}
        />
        <span>{unitText(asked.dimension, unit)}</span>
      </label>
      <button type="submit" className={lesson.hidden ? 'primary' : undefined}>
        Check
      </button>
      {Boolean(step.draw?.length) && (
        <button type="button" className="quiet" onClick={lesson.another}>
          <Dices /> Another one
        </button>
      )}
      <p id={replyId} role="status" data-verdict={verdict} className={shown && !verdict ? 'fault' : undefined}>
        {shown?.message ?? <small>To within {toleranceText(ask.tolerance)}</small>}
      </p>
    </form>
  );
}
