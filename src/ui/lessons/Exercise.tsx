import { Dices } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import type { Problem } from '#lessons/problems';
import { inUnit } from '#scenario/change-unit';
import { sameValues } from '#scenario/paths';
import { COMPARE, type Scenario, WORKING, withFigure } from '#scenario/scenario';
import { commit, type Session, useSession } from '../state/scenario';
import { ExercisePart } from './ExercisePart';
import type { LessonState } from './use-lesson';

/** The question's parameters and formulas, in the unit that the page is now in. */
function valuesOf({ model, scenario }: Problem, page: Scenario): Pick<Scenario, 'params' | 'formulas' | 'formulaUnit'> {
  const { params, formulas, formulaUnit } = inUnit(
    model,
    { ...scenario, unit: scenario.unit ?? page.baseUnit },
    page.unit,
  );
  return { params, formulas, formulaUnit };
}

/** Reveals the result at the question's values: the designs side by side for a choice, and otherwise the working. */
export function showSolution({ problem, reveal }: LessonState): void {
  const { model, scenario } = useSession.getState() as Session;
  reveal();
  const figure = problem?.parts.every(({ choices }) => choices) ? COMPARE : model.working && WORKING;
  commit({ ...(figure ? withFigure(model, scenario, figure) : scenario), ...(problem && valuesOf(problem, scenario)) });
}

interface Props {
  problem: Problem;
  /** Whether some of its numbers are drawn at random. */
  redrawable: boolean;
  lesson: LessonState;
}

/** An exercise's parts. The solution is shown once all of them are settled. */
export function Exercise({ problem, redrawable, lesson }: Props): ReactElement {
  const { scenario } = useSession() as Session;
  const settled = useRef(new Set<string>());
  const { parts } = problem;
  const values = valuesOf(problem, scenario);
  return (
    <div className="exercise-parts">
      {parts.map((part, i) => (
        <ExercisePart
          key={part.letter}
          part={part}
          unit={problem.scenario.unit}
          hidden={lesson.hidden}
          onSettled={() => settled.current.add(part.letter).size === parts.length && showSolution(lesson)}
        >
          {redrawable && i === parts.length - 1 && (
            <button type="button" className="quiet" onClick={lesson.another}>
              <Dices /> Another one
            </button>
          )}
        </ExercisePart>
      ))}
      {!(sameValues(values.params, scenario.params) && values.formulas === scenario.formulas) && (
        <p className="hint">
          The sliders no longer show the question’s values.{' '}
          <button type="button" className="link" onClick={() => commit(values)}>
            Put them back
          </button>
        </p>
      )}
    </div>
  );
}
