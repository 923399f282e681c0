import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { MAX_READOUTS, type Step } from '#lessons/lesson';
import { numericParameters, rowOf, scalarMeasures } from '#scenario/explore/quantities';
import { Select } from '../controls/Select';
import type { StepScenario } from './use-step-scenario';

interface Props extends StepScenario {
  step: Step;
  onChange(step: Step): void;
  onInsert(text: string): void;
}

const choicesOf = (numbers: { path: string; label: string }[]): [string, string][] =>
  numbers.map(({ path, label }) => [path, label]);

/** The numbers that a step shows: in its note, and in the row under its chart. */
export function NumberFields({ model, scenario: { params, figure }, step, onChange, onInsert }: Props): ReactElement {
  const measures = scalarMeasures(model, params);
  const row = step.measures ?? rowOf(model, params, figure);
  const setRow = (paths: string[]): void =>
    onChange({ ...step, measures: paths.length > 0 ? paths.slice(0, MAX_READOUTS) : undefined });
  return (
    <>
      <Select
        label="Put a live number in the note"
        value=""
        choices={choicesOf([...numericParameters(model, params), ...measures])}
        onChange={(path) => onInsert(`{{${path}}}`)}
      />
      <div className="buttons readouts">
        <span>Readouts</span>
        {row.map((path) => {
          const label = measures.find((measure) => measure.path === path)?.label ?? path;
          return (
            <button
              key={path}
              type="button"
              aria-label={`Remove the readout ${label}`}
              onClick={() => setRow(row.filter((other) => other !== path))}
            >
              {label} <X />
            </button>
          );
        })}
        {row.length < MAX_READOUTS && (
          <Select
            label="Add a readout"
            hideLabel
            value=""
            choices={choicesOf(measures.filter(({ path }) => !row.includes(path)))}
            onChange={(path) => setRow([...row, path])}
          />
        )}
      </div>
    </>
  );
}
