import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { NumberRule } from '#framework';
import { type DrawnRange, MAX_DRAWN, type Step } from '#lessons/lesson';
import { USUAL_TOLERANCE } from '#lessons/marking';
import { openStep } from '#lessons/open';
import { type NumericParameter, numericParameters, scalarMeasures } from '#scenario/explore/quantities';
import { sliderRange } from '#scenario/explore/range';
import { NumberField } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { useTask } from '../state/use-task';
import { solveInWorker } from './solve';
import type { StepScenario } from './use-step-scenario';

const PERCENT: NumberRule = { min: 0, aboveMin: true, max: 100, slider: { min: 0, max: 100 } };

function rangeAround(parameter: NumericParameter): DrawnRange {
  const { path, value, rule } = parameter;
  if (value === 'inf' || value <= 0) {
    const { from, to } = sliderRange(parameter);
    return { path, from, to };
  }
  const round = (end: number): number => (rule.integer ? Math.round(end) : Number(end.toPrecision(2)));
  return { path, from: Math.max(round(value / 2), rule.min), to: Math.min(round(1.5 * value), rule.limit ?? rule.max) };
}

export function ExerciseFields({
  model,
  scenario: { params },
  step,
  onChange,
}: StepScenario & { step: Step; onChange(step: Step): void }): ReactElement {
  const { ask, draw = [] } = step;
  const numbers = numericParameters(model, params);
  const free = numbers.filter(({ path }) => !draw.some((range) => range.path === path));
  const setDraw = (ranges: DrawnRange[]): void => onChange({ ...step, draw: ranges.length > 0 ? ranges : undefined });
  // A trial draw warns the instructor of ranges that give no stable system.
  const { failure } = useTask(draw.length > 0 ? { ...step, note: '' } : null, (tried) => async ({ signal }) => {
    await openStep({ version: 1, title: '', steps: [tried] }, 1, 1, solveInWorker(signal));
  });
  return (
    <>
      <div className="buttons">
        <Select
          label="Ask for"
          value={ask?.measure ?? ''}
          choices={[
            ['', 'Nothing'],
            ...scalarMeasures(model, params).map(({ path, label }): [string, string] => [path, label]),
          ]}
          onChange={(measure) => onChange({ ...step, ask: measure ? { ...ask, measure } : undefined })}
        />
        {ask && (
          <NumberField
            label="Tolerance in %"
            rule={PERCENT}
            value={Number((100 * (ask.tolerance ?? USUAL_TOLERANCE)).toPrecision(12))}
            onChange={(percent) => onChange({ ...step, ask: { ...ask, tolerance: percent / 100 } })}
          />
        )}
      </div>
      {draw.map((range, i) => {
        const { label = range.path, rule = PERCENT } = numbers.find(({ path }) => path === range.path) ?? {};
        return (
          <div key={range.path} className="buttons">
            <span>{label}</span>
            {(['from', 'to'] as const).map((end) => (
              <NumberField
                key={end}
                label={end}
                name={`${label}, ${end}`}
                rule={rule}
                value={range[end]}
                onChange={(value) => setDraw(draw.with(i, { ...range, [end]: value }))}
              />
            ))}
            <button
              type="button"
              className="quiet icon"
              aria-label={`Keep ${label} fixed`}
              onClick={() => setDraw(draw.toSpliced(i, 1))}
            >
              <X />
            </button>
          </div>
        );
      })}
      {free.length > 0 && draw.length < MAX_DRAWN && (
        <Select
          label="Draw at random"
          value=""
          choices={free.map(({ path, label }) => [path, label])}
          onChange={(path) =>
            setDraw([...draw, rangeAround(free.find((number) => number.path === path) as NumericParameter)])
          }
        />
      )}
      {failure !== undefined && (
        <p className="fault" role="alert">
          {failure}
        </p>
      )}
    </>
  );
}
