import type { ReactElement } from 'react';
import type { NumberRule } from '#framework';
import type { Scenario } from '#scenario/scenario';
import { MAX_SEED } from '#simulation/random';
import { NumberField } from '../controls/NumberInput';
import { Progress } from '../shell/Progress';
import { adjust, commit } from '../state/scenario';
import type { Results } from './use-results';

const SEED: NumberRule = { min: 0, max: MAX_SEED, integer: true, slider: { min: 0, max: 100 } };

export function SeedField({ seed }: { seed: number }): ReactElement {
  return <NumberField label="Seed" rule={SEED} value={seed} onChange={(value) => adjust({ seed: value })} />;
}

interface Props {
  scenario: Scenario;
  simulation: Results['simulation'];
  /** The open figure depends on the seed even while simulation is off. */
  seeded?: boolean;
}

export function SimulationSwitch({ scenario, simulation, seeded }: Props): ReactElement {
  return (
    <div className="simulation">
      <label className="switch">
        <input
          type="checkbox"
          role="switch"
          aria-checked={scenario.simulate}
          checked={scenario.simulate}
          onChange={(event) => commit({ simulate: event.target.checked })}
        />
        Check by simulation
      </label>
      {(simulation.active || seeded) && <SeedField seed={scenario.seed} />}
      <Progress label="Simulating" tasks={[simulation]} />
    </div>
  );
}

/** The notes and warnings about the simulated values on the page. */
export function SimulationNote({ results: { simulation, cheap, picture } }: { results: Results }): ReactElement {
  const { present, needed, doubtful, stuck, working } = simulation;
  const refused = cheap.value?.refused;
  const notes = [
    needed && refused && !picture?.note?.includes(refused.message) && refused.message,
    needed && refused && 'The numbers shown are simulated, with 95% confidence intervals.',
    present && 'status' in present && present.status !== refused?.status && present.message,
    doubtful &&
      !working &&
      'Some runs are too short to trust at this load, so their confidence intervals may be too narrow. A question mark follows each measure that is affected.',
    !working && stuck,
  ];
  return <p className="hint">{notes.filter(Boolean).join(' ')}</p>;
}
