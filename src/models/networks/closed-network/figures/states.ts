import { brief, type ChainPanel, type Figure, type Picture, Refusal, requireStable, type Work } from '#framework';
import { sum } from '#math/grid';
import { mixOf, withMix } from '../../shared/parameters/classes';
import { namesOf } from '../../shared/parameters/network';
import { positive } from '../../shared/parameters/reach';
import { approachTo, unsolvable } from '../../shared/solver';
import { blockingChain } from '../../shared/solver/blocking';
import { blockedAt, keyOf } from '../../shared/solver/blocking/moves';
import { networkOf } from '../../shared/solver/closed';
import { productFormFault, requireSupported } from '../../shared/solver/product-form';
import { byStation } from '../../shared/solver/stations';
import { instability } from '../../shared/validation/instability';
import type { ClosedParams } from '../parameters';
import { EXAMPLE_1 } from '../presets';
import { countStates, stateSpace } from '../solver/state-space';

const MAX_STATES = 15;
const MAX_BLOCKING_STATES = 30;
const MAX_STATIONS_IN_LABEL = 6;

/** The present mix, with jobs removed from the largest classes until the chain is small enough to draw. */
function drawableMix(params: ClosedParams): number[] {
  const network = networkOf(params);
  const populations = network.populations.map((N) => Math.min(N, MAX_STATES));
  const tooMany = (mix: number[]): boolean => countStates({ ...network, populations: mix }) > MAX_STATES;
  while (tooMany(populations)) populations[populations.lastIndexOf(Math.max(...populations))]--;
  // Dropping a whole class may allow more of the others.
  for (const [k, N] of network.populations.entries()) {
    while (populations[k] < Math.min(N, MAX_STATES) && !tooMany(populations.with(k, populations[k] + 1)))
      populations[k]++;
  }
  return populations;
}

/** With finite capacities the chain is the one that was solved, so it is drawn whole or not at all. */
function blockingPicture(params: ClosedParams, work: Work): Picture {
  requireStable(instability(params));
  requireSupported(unsolvable(params));
  const { rules, states: found, probabilities } = blockingChain(params, work);
  if (found.length > MAX_BLOCKING_STATES) {
    const message = `The chain has ${found.length} states, and the diagram can show ${MAX_BLOCKING_STATES}. Lower the population or the capacities.`;
    throw new Refusal('too-large', message);
  }
  const keys = found.map(keyOf);
  const transitions: ChainPanel['transitions'] = [];
  found.forEach((state, from) => {
    rules.moves(state, (next, rate) =>
      transitions.push({ from, to: keys.indexOf(keyOf(next)), label: brief(rate, 3) }),
    );
  });
  const drawn = found.map((state, n) => ({
    label: state.jobs.map((jobs, i) => `${jobs}${'*'.repeat(blockedAt(state, i))}`).join(','),
    probability: probabilities[n],
  }));
  const note = `A state lists the number of jobs at ${namesOf(params).stations.join(', ')}. Each star marks a blocked job.`;
  return { panels: [{ kind: 'chain', states: drawn, transitions }], note };
}

function chainPicture(params: ClosedParams, work: Work): Picture {
  if (params.stations.length > MAX_STATIONS_IN_LABEL) {
    throw new Refusal(
      'too-large',
      `The state diagram can show at most ${MAX_STATIONS_IN_LABEL} stations. Remove some.`,
    );
  }
  if (approachTo(params) === 'chain') return blockingPicture(params, work);
  requireSupported(productFormFault(params));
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
  const chain: ChainPanel = {
    kind: 'chain',
    states: labels.map((label, i) => ({ label, probability: space.probabilities[i] })),
    transitions: space.transitions.map(({ from, to, jobClass, rate }) => ({
      from,
      to,
      tone: running.indexOf(jobClass),
      label: brief(rate, 3),
    })),
    legend: running.map((k) => names.classes[k]),
  };
  const reading = `A state lists the number of jobs at ${names.stations.join(', ')}${totalsSuffice ? '' : ', class by class'}.`;
  const count = countStates(networkOf(params));
  const smaller =
    mix.join() === mixOf(params).join()
      ? ''
      : ` The present mix has ${count > MAX_STATES ? `${brief(count)} states` : 'too many jobs to draw'}, so the population is reduced to ` +
        `${running.map((k) => `${mix[k]} of ${names.classes[k]}`).join(', ')}.`;
  return { panels: [chain], note: reading + smaller };
}

export const states: Figure<ClosedParams> = {
  title: 'State-transition diagram and stationary distribution',
  notice:
    'Each arrow is a service completion, at the rate shown. By global balance, the flow of probability into each state equals the flow ' +
    'out. The number of states grows quickly with the jobs and the stations, which is why product form matters.',
  uses: ['stations', 'classes', 'memory', 'whenMemoryFull'],
  draw: chainPicture,
};

export const fig3: Figure<ClosedParams> = {
  ...states,
  title: 'State-transition diagram, starting from Example 1',
  notice:
    'In Example 1, two jobs share the CPU, and each has an I/O device of its own. In state (2,0,0) both are at ' +
    'the CPU, so each is served at half its rate.',
  opensWith: { params: EXAMPLE_1, given: true },
};
