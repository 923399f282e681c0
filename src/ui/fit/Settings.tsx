import type { ReactElement } from 'react';
import { MOST_LIKELIHOOD_PHASES } from '../../fitting/fits/by-likelihood';
import type { FitOptions } from '../../fitting/fits/fit';
import type { Report } from '../../fitting/reading/read-sample';
import { unitChoices } from '../../fitting/reading/units';
import { wholeNumbers } from '../../math/grid';
import { Select } from '../controls/Select';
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
  ...wholeNumbers(1, MOST_LIKELIHOOD_PHASES).map((n): Choices[number] => [`${n}`, `${n}`]),
];
const PROCESSES: Choices = [
  ['auto', 'automatic'],
  ['renewal', 'renewal'],
  ['map', 'two-state MAP'],
];

/** How a reading is taken and fitted. */
export function Settings({ read, report }: { read: Read; report: Report }): ReactElement {
  const { side, input } = read;
  const { answers, options } = input;
  const set = (changed: FitOptions): void => change(side, { options: { ...options, ...changed } });
  return (
    <div className="fit-settings">
      {report.columns.length > 1 && (
        <Select
          label="Column"
          value={answers.column ?? report.column}
          choices={pairs(report.columns)}
          onChange={(value) => answer(side, 'column', value)}
        />
      )}
      {report.takesUnit && (
        <Select
          label="Unit"
          value={answers.unit ?? ''}
          choices={[['', report.unit ? 'automatic' : 'not given'], ...pairs(unitChoices())]}
          onChange={(value) => answer(side, 'unit', value || undefined)}
        />
      )}
      <Select
        label="Fit by"
        value={options.method ?? 'moments'}
        choices={METHODS}
        onChange={(method) => set({ method } as FitOptions)}
      />
      <Select
        label={options.method === 'likelihood' ? 'Phases' : 'Most phases'}
        value={String(options.phases ?? '')}
        choices={PHASES}
        onChange={(value) => set({ phases: Number(value) || undefined })}
      />
      {side === 'arrivals' && (
        <>
          <Select
            label="Process"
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
