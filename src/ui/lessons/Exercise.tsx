import { Dices } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useId, useState } from 'react';
import type { Params } from '#framework';
import { mark, toleranceText } from '#lessons/marking';
import type { Problem } from '#lessons/problems';
import { sameValues } from '#scenario/paths';
import { valuesInUnit } from '#scenario/rescale';
import { type Scenario, WORKING, withFigure } from '#scenario/scenario';
import { unitText } from '#scenario/units';
import { commit, type Session, useSession } from '../state/scenario';
import type { LessonState } from './use-lesson';

/** The question's parameters, in the unit that the page is now in. */
function paramsOf({ model, scenario }: Problem, { unit, baseUnit }: Scenario): Params {
  return valuesInUnit(model.parameters, scenario.params, scenario.unit ?? baseUnit, unit);
}

/** Reveals the result and its working, at the question's values. */
export function showSolution({ problem, reveal }: LessonState): void {
  const { model, scenario } = useSession.getState() as Session;
  reveal();
  const opened = model.working ? withFigure(model, scenario, WORKING) : scenario;
  commit({ ...opened, ...(problem && { params: paramsOf(problem, scenario) }) });
}

interface Props {
  problem: Problem;
  /** Whether some of its numbers are drawn at random. */
  redrawable: boolean;
  lesson: LessonState;
}

export function Exercise({ problem, redrawable, lesson }: Props): ReactElement {
  const { scenario } = useSession() as Session;
  const [typed, setTyped] = useState('');
  const [shown, setShown] = useState<{ right?: boolean; message: string }>();
  const [firstTry, setFirstTry] = useState<string>();
  const replyId = useId();
  const { asked, exact, answer } = problem;
  const { unit } = problem.scenario;
  const params = paramsOf(problem, scenario);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    // Sending the same answer again, as by a double click, is no second try.
    const tryLeft = lesson.hidden && (firstTry ?? typed) === typed;
    const reply = exact === null ? { message: `Answer: ${answer}` } : mark(typed, { ...asked, exact, unit }, tryLeft);
    setShown(reply);
    if (!('right' in reply) || !lesson.hidden) return;
    if (reply.right || !tryLeft) showSolution(lesson);
    else setFirstTry(typed);
  }

  const verdict = shown?.right === undefined ? undefined : shown.right ? 'right' : 'wrong';
  return (
    <form className="exercise" onSubmit={submit}>
      <label className="field">
        <span>
          {asked.label}
          {asked.approximate && ' (approximate)'}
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
      {redrawable && (
        <button type="button" className="quiet" onClick={lesson.another}>
          <Dices /> Another one
        </button>
      )}
      <p id={replyId} role="status" data-verdict={verdict} className={shown && !verdict ? 'fault' : undefined}>
        {shown?.message ?? <small>To within {toleranceText(asked.tolerance)}</small>}
      </p>
      {!sameValues(params, scenario.params) && (
        <p className="hint">
          The sliders no longer show the question’s values.{' '}
          <button type="button" className="link" onClick={() => commit({ params })}>
            Put them back
          </button>
        </p>
      )}
    </form>
  );
}
