import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { withRoundValues } from '#lessons/draw';
import { type DrawnRange, MAX_DRAWN, type Step } from '#lessons/lesson';
import { openStep } from '#lessons/open';
import { naturalUnit } from '#lessons/written';
import { type NumericParameter, numericParameters } from '#scenario/explore/quantities';
import { sliderRange } from '#scenario/explore/range';
import { ANY_NUMBER } from '#scenario/number-text';
import { converted, type Unit } from '#scenario/units';
import { NumberField } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { useTask } from '../state/use-task';
import { PartFields } from './PartFields';
import { solveInWorker } from './solve';
import type { StepScenario } from './use-step-scenario';

/** From half the value to one and a half times it, in round numbers. */
function rangeAround(parameter: NumericParameter, unit: Unit | undefined): DrawnRange {
  const { path, value, rule } = parameter;
  if (value === 'inf' || value <= 0) {
    const { from, to } = sliderRange(parameter);
    return { path, from, to };
  }
  const natural = naturalUnit([value], rule.dimension, unit);
  const round = (end: number): number =>
    rule.integer
      ? Math.round(end)
      : converted(Number(converted(end, rule.dimension, unit, natural).toPrecision(2)), rule.dimension, natural, unit);
  const [from, to] = [Math.max(round(value / 2), rule.min), Math.min(round(1.5 * value), rule.limit ?? rule.max)];
  return withRoundValues({ path, from, to }, rule, unit);
}

export function ExerciseFields({
  model,
  scenario,
  step,
  onChange,
}: StepScenario & { step: Step; onChange(step: Step): void }): ReactElement {
  const { params, unit } = scenario;
  const { draw = [] } = step;
  const numbers = numericParameters(model, params);
  const free = numbers.filter(({ path }) => !draw.some((range) => range.path === path));
  const setDraw = (ranges: DrawnRange[]): void => onChange({ ...step, draw: ranges.length > 0 ? ranges : undefined });
  // A trial draw warns the instructor of a part that cannot be asked, and of ranges that give no stable system.
  const { failure } = useTask(
    draw.length > 0 || step.ask ? { ...step, note: '' } : null,
    (tried) =>
      async ({ signal }) => {
        await openStep({ version: 1, title: '', steps: [tried] }, 1, 1, solveInWorker(signal));
      },
  );
  return (
    <>
      <PartFields model={model} scenario={scenario} step={step} onChange={onChange} />
      {draw.map((range, i) => {
        const { label = range.path, rule = ANY_NUMBER } = numbers.find(({ path }) => path === range.path) ?? {};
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
                onChange={(value) => setDraw(draw.with(i, withRoundValues({ ...range, [end]: value }, rule, unit)))}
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
            setDraw([...draw, rangeAround(free.find((number) => number.path === path) as NumericParameter, unit)])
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
