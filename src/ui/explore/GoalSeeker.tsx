import { Crosshair, X } from 'lucide-react';
import { type ReactElement, useContext, useEffect, useRef } from 'react';
import { LARGEST, type NumberRule } from '#framework';
import { betterOf } from '#scenario/explore/better';
import type { Goal } from '#scenario/explore/goal';
import { foundInWords } from '#scenario/explore/goal-words';
import { entryOf, type NumericParameter, numericParameters, quantityAt } from '#scenario/explore/quantities';
import { sliderRange } from '#scenario/explore/range';
import type { Sweep } from '#scenario/explore/sweep';
import { varied } from '#scenario/explore/varied';
import { isFormulaPath } from '#scenario/formulas/lines';
import type { Scenario } from '#scenario/scenario';
import { goalTask } from '#workers/tasks';
import type { ControlContext } from '../controls/context';
import { NumberField } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { ScenarioUnit } from '../controls/unit';
import { offeredMeasures } from '../model/shown-measures';
import type { Results } from '../model/use-results';
import { Progress } from '../shell/Progress';
import { adjust, commit, editParams } from '../state/scenario';
import { useTask } from '../state/use-task';
import { formatReadout } from '../text/number';
import './explore.css';
import { choicesOf, RangeFields } from './RangeFields';

const AIMS: [Goal['aim'], string][] = [
  ['most', 'the largest'],
  ['least', 'the smallest'],
  ['minimize', 'the minimizing'],
  ['maximize', 'the maximizing'],
];
const BOUND: NumberRule = { min: -LARGEST, max: LARGEST, slider: { min: 0, max: 1 } };

/** The page scrolls to a goal that the button has just added, but not to one that came in a link. */
let justAsked = false;

/** On the Explore tab: starts a goal from the measure and the parameter that are plotted. */
export function GoalButton({ scenario, results }: { scenario: Scenario; results: Results }): ReactElement {
  function ask(): void {
    const { measure, x } = scenario.sweep as Sweep;
    const { measure: id, entry } = quantityAt(measure);
    const present = entryOf(results.cheap.value?.measures[id] ?? results.slow.value?.measures[id], entry) ?? 1;
    justAsked = true;
    const best = betterOf(measure) === 'highest' ? 'maximize' : 'minimize';
    commit({
      goal: {
        aim: isFormulaPath(measure) ? best : 'most',
        vary: x,
        measure,
        keep: 'under',
        bound: Number((1.5 * present).toPrecision(1)),
      },
    });
  }
  return (
    <button
      type="button"
      className="quiet"
      aria-expanded={Boolean(scenario.goal)}
      onClick={() => (scenario.goal ? commit({ goal: undefined }) : ask())}
    >
      <Crosshair /> Solve for a goal
    </button>
  );
}

/** A goal as a sentence with blanks, and its answer. */
export function GoalSeeker({
  context: { model, params },
  goal,
}: {
  context: ControlContext;
  goal: Goal;
}): ReactElement {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (justAsked) section.current?.querySelector('select')?.focus();
    justAsked = false;
  }, []);
  const parameters = numericParameters(model, params, [goal.vary.path]);
  const measures = offeredMeasures(model, params, goal.measure);
  const sought = useTask({ params, goal }, (wanted) => goalTask(model, wanted.params, wanted.goal), model.formulas);
  const { found, none } = (sought.fresh && sought.value) || {};
  const change = (part: Partial<Goal>): void => adjust({ goal: { ...goal, ...part } });
  const { unit } = useContext(ScenarioUnit);
  const parameter = parameters.find(({ path }) => path === goal.vary.path);
  const measure = measures.find(({ path }) => path === goal.measure);
  const words = found && foundInWords(model, params, goal, found, unit, formatReadout);
  const bounded = goal.aim === 'most' || goal.aim === 'least';
  return (
    <section className="goal box" ref={section}>
      <header className="panel-head">
        <h2>Solve for a goal</h2>
        <button
          type="button"
          className="quiet icon"
          aria-label="Remove the goal"
          onClick={() => commit({ goal: undefined })}
        >
          <X />
        </button>
      </header>
      <div className="sentence">
        Find
        <Select
          label="Aim"
          hideLabel
          value={goal.aim}
          choices={AIMS}
          onChange={(aim) => change({ aim: aim as Goal['aim'] })}
        />
        <Select
          label="Parameter to solve for"
          hideLabel
          value={goal.vary.path}
          choices={choicesOf(parameters)}
          onChange={(path) =>
            change({ vary: sliderRange(parameters.find((other) => other.path === path) as NumericParameter) })
          }
        />
        {bounded ? 'that keeps' : 'for'}
        <Select
          label="Measure of the goal"
          hideLabel
          value={goal.measure}
          choices={choicesOf(measures)}
          onChange={(measure) => change({ measure })}
        />
        {bounded && (
          <>
            <Select
              label="Side of the bound"
              hideLabel
              value={goal.keep}
              choices={[
                ['under', 'at most'],
                ['over', 'at least'],
              ]}
              onChange={(keep) => change({ keep: keep as Goal['keep'] })}
            />
            <NumberField
              label=""
              name="Bound"
              rule={{ ...BOUND, dimension: measure?.dimension }}
              value={goal.bound}
              onChange={(bound) => change({ bound })}
            />
          </>
        )}
      </div>
      <div className="sentence hint">
        Search
        <RangeFields name="Search" range={goal.vary} parameters={parameters} onChange={(vary) => change({ vary })} />
        {parameter?.note}
      </div>
      <div className="answer" role="status" data-goal={found?.at}>
        <Progress label="Searching" tasks={[sought]} />
        {none}
        {found && (
          <>
            <span>
              <strong>{words?.setting}</strong> {words?.outcome}
            </span>
            <button
              type="button"
              onClick={() => editParams((before) => varied(model, before, { [goal.vary.path]: found.at }))}
            >
              Use this value
            </button>
          </>
        )}
      </div>
    </section>
  );
}
