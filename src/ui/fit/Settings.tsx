import type { ReactElement } from 'react';
import { MAX_LIKELIHOOD_PHASES } from '#fitting/fits/by-likelihood';
import type { FitOptions } from '#fitting/fits/fit';
import type { Preview } from '#fitting/reading/preview';
import { unitChoices } from '#fitting/reading/units';
import { wholeNumbers } from '#math/grid';
import { Select } from '../controls/Select';
import { RowFilter } from './RowFilter';
import { answer, change } from './store';
import type { Read } from './use-side';

type Choices = [value: string, label: string][];

const pairs = (choices: { value: string; label: string }[]): Choices =>
  choices.map(({ value, label }) => [value, label]);

const METHODS: Choices = [
  ['moments', 'moments'],
  ['likelihood', 'maximum likelihood'],
];
const PHASES: Choices = [
  ['', 'automatic'],
  ...wholeNumbers(1, MAX_LIKELIHOOD_PHASES).map((n): Choices[number] => [`${n}`, `${n}`]),
];
const PROCESSES: Choices = [
  ['auto', 'automatic'],
  ['renewal', 'renewal process'],
  ['map', 'two-state Markovian (MAP)'],
];

function FitSettings({ side, options }: { side: Read['side']; options: FitOptions }): ReactElement {
  const set = (changed: FitOptions): void => change(side, { options: { ...options, ...changed } });
  return (
    <div className="fit-settings">
      <Select
        label="Fit by"
        value={options.method ?? 'moments'}
        choices={METHODS}
        onChange={(method) => set({ method } as FitOptions)}
      />
      <Select
        label={options.method === 'likelihood' ? 'Phases' : 'Maximum phases'}
        value={String(options.phases ?? '')}
        choices={PHASES}
        onChange={(value) => set({ phases: Number(value) || undefined })}
      />
      {side === 'arrivals' && (
        <>
          <Select
            label="Arrival process"
            value={options.process ?? 'auto'}
            choices={PROCESSES}
            onChange={(process) => set({ process } as FitOptions)}
          />
          <label className="check">
            <input
              type="checkbox"
              checked={options.spreadTies ?? false}
              onChange={(event) => set({ spreadTies: event.target.checked })}
            />
            Spread ties
          </label>
        </>
      )}
    </div>
  );
}

/** The settings for reading a table, filtering its rows and fitting them. */
export function Settings({ read, preview }: { read: Read; preview: Preview }): ReactElement {
  const { side, input, report, question } = read;
  const { answers } = input;
  const where = answers.where ?? [];
  return (
    <>
      <div className="fit-settings">
        {preview.choices.length > 1 && question?.about !== 'column' && (
          <Select
            label="Column"
            value={answers.column ?? report?.column ?? ''}
            choices={pairs(preview.choices)}
            onChange={(value) => answer(side, 'column', value)}
          />
        )}
        {report?.used.start && preview.starts.length > 1 && (
          <Select
            label="Minus"
            value={answers.since ?? ''}
            choices={pairs(preview.starts)}
            onChange={(value) => answer(side, 'since', value)}
          />
        )}
        {report?.takesUnit && (
          <Select
            label="Unit"
            value={answers.unit ?? ''}
            choices={[['', report.unit ? 'automatic' : 'not given'], ...pairs(unitChoices())]}
            onChange={(value) => answer(side, 'unit', value || undefined)}
          />
        )}
      </div>
      {(where.length > 0 || (!question && preview.columns.length > 1)) && (
        <RowFilter side={side} where={where} suggested={preview.conditions} />
      )}
      {report && (
        <details>
          <summary>How to fit</summary>
          <FitSettings side={side} options={input.options} />
        </details>
      )}
    </>
  );
}
