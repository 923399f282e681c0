import { brief, type ChainPanel, type Figure, type Picture, Refusal } from '../../../../framework';
import { sum } from '../../../../math/grid';
import { requireProductForm } from '../../shared/product-form';
import { positive } from '../../shared/reach';
import { byStation } from '../../shared/station-solution';
import { namesOf } from '../../shared/stations';
import { type ClosedParams, mixOf, withMix } from '../parameters';
import { EXAMPLE_1 } from '../presets';
import { closedFault, networkOf } from '../solver';
import { countStates, type StateSpace, stateSpace } from '../solver/state-space';

const MOST_STATES = 15;
const MOST_STATIONS_IN_LABEL = 6;

/** The present mix, less jobs of the largest classes until its states can be drawn. */
function drawableMix(params: ClosedParams): number[] {
  const network = networkOf(params);
  const populations = network.populations.map((N) => Math.min(N, MOST_STATES));
  const tooMany = (mix: number[]): boolean => countStates({ ...network, populations: mix }) > MOST_STATES;
  while (tooMany(populations)) populations[populations.lastIndexOf(Math.max(...populations))]--;
  // Dropping a whole class may leave room for more of the others.
  for (const [k, N] of network.populations.entries()) {
    while (populations[k] < Math.min(N, MOST_STATES) && !tooMany(populations.with(k, populations[k] + 1)))
      populations[k]++;
  }
  return populations;
}

/** Columns by the number of moves from the first state, each centred. */
function positionsOf({ states, transitions }: StateSpace): { x: number; y: number }[] {
  const depths = new Map([[0, 0]]);
  for (const [state, depth] of depths) {
    for (const { from, to } of transitions) if (from === state && !depths.has(to)) depths.set(to, depth + 1);
  }
  const columns = states.map((_, state) => depths.get(state) ?? 0);
  const heightOf = (x: number): number => columns.filter((column) => column === x).length;
  const tallest = Math.max(...columns.map(heightOf));
  return columns.map((x, state) => {
    const above = columns.slice(0, state).filter((column) => column === x).length;
    return { x: 2 * x, y: tallest - heightOf(x) + 2 * above };
  });
}

function chainPicture(params: ClosedParams): Picture {
  requireProductForm(closedFault(params));
  if (params.stations.length > MOST_STATIONS_IN_LABEL) {
    throw new Refusal('too-large', `The state diagram takes at most ${MOST_STATIONS_IN_LABEL} stations. Remove some.`);
  }
  const mix = drawableMix(params);
  const space = stateSpace(withMix(params, mix));
  const names = namesOf(params);
  const totals = space.states.map((state) => byStation(state).join(','));
  const totalsSuffice = new Set(totals).size === totals.length;
  const labels = totalsSuffice
    ? totals
    : space.states.map((state) =>
        state
          .filter((row) => sum(row) > 0)
          .map((row) => row.join(''))
          .join('·'),
      );
  const running = positive(mix);
  const positions = positionsOf(space);
  const chain: ChainPanel = {
    kind: 'chain',
    states: labels.map((label, i) => ({ label, ...positions[i], probability: space.probabilities[i] })),
    transitions: space.transitions.map(({ from, to, jobClass, rate }) => ({
      from,
      to,
      tone: running.indexOf(jobClass),
      label: brief(rate, 3),
    })),
    legend: running.map((k) => names.classes[k]),
  };
  const reading = `A state lists the jobs at ${names.stations.join(', ')}${totalsSuffice ? '' : ', class by class'}.`;
  const smaller =
    mix.join() === mixOf(params).join()
      ? ''
      : ` The present mix has ${brief(countStates(networkOf(params)))} states, so it is cut to ` +
        `${running.map((k) => `${mix[k]} of ${names.classes[k]}`).join(', ')}.`;
  return { panels: [chain], note: reading + smaller };
}

export const states: Figure<ClosedParams> = {
  title: 'The states of the present network, with their probabilities',
  notice:
    'Each arrow is one job moving on, at the rate shown. The flow of probability into every state equals the flow ' +
    'out. The number of states grows so fast with the jobs that nobody solves these equations directly.',
  uses: ['stations', 'classes'],
  draw: chainPicture,
};

export const fig3: Figure<ClosedParams> = {
  ...states,
  title: 'The states of Example 1, with their probabilities',
  notice:
    'Two jobs share the CPU, and each has an I/O device of its own. In state (2,0,0) both are at the CPU, so each is ' +
    'served at half its rate.',
  opensWith: { params: EXAMPLE_1, given: true },
};
