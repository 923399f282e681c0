import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { NumberRule } from '#framework';
import { goalLabels } from '#lessons/answers';
import {
  GOAL_AT,
  GOAL_VALUE,
  isOfGoal,
  letterOf,
  MAX_PARTS,
  MAX_QUESTION_LENGTH,
  type Part,
  partsOf,
  type Step,
} from '#lessons/lesson';
import { USUAL_TOLERANCE } from '#lessons/marking';
import { betterOf, EXTREMES, type Extreme } from '#scenario/explore/better';
import { scalarMeasures } from '#scenario/explore/quantities';
import { findParameter } from '#scenario/explore/range';
import { NumberField } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { choicesOf } from '../explore/RangeFields';
import type { StepScenario } from './use-step-scenario';

const PERCENT: NumberRule = { min: 0, aboveMin: true, max: 100, slider: { min: 0, max: 100 } };
/** The menu's value for a choice between designs. No measure's id has a space. */
const CHOICE = 'a design';

/** What an exercise asks, part by part. */
export function PartFields({
  model,
  scenario,
  step,
  onChange,
}: StepScenario & { step: Step; onChange(step: Step): void }): ReactElement {
  const { params, goal, pins } = scenario;
  const parts = partsOf(step);
  const measures = choicesOf(scalarMeasures(model, params));
  const ofGoal = goalLabels(model, scenario);
  const subjects: [string, string][] = [
    ['', 'Nothing'],
    ...Object.entries(ofGoal ? { [GOAL_AT]: ofGoal.at, [GOAL_VALUE]: ofGoal.value } : {}),
    ...(pins.length > 0 ? [[CHOICE, 'A choice between the designs'] as [string, string]] : []),
    ...measures,
  ];
  const [[main]] = measures;
  const setParts = (next: Part[]): void => onChange({ ...step, ask: next.length > 1 ? next : next[0] });
  const isCount = goal && findParameter(model, params, goal.vary.path)?.rule.integer;

  function fieldsOf(part: Part | undefined, i: number): ReactElement {
    const named = (label: string): string => `${letterOf(i, parts.length)} ${label}`.trim();
    const change = (edit: Partial<Part>): void => setParts(parts.toSpliced(i, 1, { measure: main, ...part, ...edit }));

    function ask(subject: string): void {
      const measure = !part || isOfGoal(part) ? main : part.measure;
      if (subject === '') setParts(parts.toSpliced(i, 1));
      else
        change(
          subject === CHOICE
            ? { measure, choose: betterOf(measure, goal) ?? 'lowest' }
            : { measure: subject, choose: undefined },
        );
    }

    return (
      <div key={i} className="buttons part-fields">
        <Select
          label={named('Ask for')}
          value={part?.choose ? CHOICE : (part?.measure ?? '')}
          choices={subjects}
          onChange={ask}
        />
        {part?.choose && (
          <>
            <Select
              label="With the"
              value={part.choose}
              choices={EXTREMES.map((id) => [id, id])}
              onChange={(choose) => change({ choose: choose as Extreme })}
            />
            <Select
              label={named('Measure to choose by')}
              hideLabel
              value={part.measure}
              choices={measures}
              onChange={(measure) => change({ measure, choose: betterOf(measure, goal) ?? part.choose })}
            />
          </>
        )}
        {part && !part.choose && !(part.measure === GOAL_AT && isCount) && (
          <NumberField
            label="Tolerance in %"
            name={named('Tolerance in %')}
            rule={PERCENT}
            value={Number((100 * (part.tolerance ?? USUAL_TOLERANCE)).toPrecision(12))}
            onChange={(percent) => change({ tolerance: percent / 100 })}
          />
        )}
        {parts.length > 1 && (
          <button
            type="button"
            className="quiet icon"
            aria-label={`Remove part ${letterOf(i, parts.length)}`}
            onClick={() => ask('')}
          >
            <X />
          </button>
        )}
        {part && (
          <input
            type="text"
            aria-label={named('Question')}
            placeholder="The question in your own words, if you like"
            maxLength={MAX_QUESTION_LENGTH}
            value={part.text ?? ''}
            onChange={(event) => change({ text: event.target.value || undefined })}
          />
        )}
      </div>
    );
  }

  return (
    <>
      {(parts.length > 0 ? parts : [undefined]).map(fieldsOf)}
      {parts.length > 0 && parts.length < MAX_PARTS && (
        <div className="buttons">
          <button type="button" onClick={() => setParts([...parts, { measure: main }])}>
            <Plus /> Add a part
          </button>
          {!(ofGoal && pins.length > 0) && (
            <small>A part can ask for a goal’s answer or a design too, if the page has a goal or pins.</small>
          )}
        </div>
      )}
    </>
  );
}
