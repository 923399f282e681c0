import { type ChainPanel, type Figure, percent, unlessRefused } from '#framework';
import { sum, wholeNumbers } from '#math/grid';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { CORNER, steadyState } from '../solver/means';
import { isStable } from '../solver/stability';
import { budgetOf, EVERY_PARAMETER } from './curves';

/** The states' probabilities are right to well within this, and smaller ones are shown as 0. */
const RESOLUTION = 1e-9;
/** The phases have the colours that they have in the diagram. */
const TONE = { individual: 0, batch: 1, arrival: 2 };

const LEGENDS = {
  exhaustive: ['Departure: min(j, c)μ', 'Batch ends: β', 'Arrival: λ'],
  probabilistic: ['Departure: μ if i = 0, else pμ', 'Batch ends: β if j = 0, else (1−p)β', 'Arrival: λ'],
};

/** A column holds the states with one total, so that the end of a batch stays within its column. */
const STATES = wholeNumbers(0, CORNER.columns - 1).flatMap((i) =>
  wholeNumbers(0, CORNER.rows - 1 - i).map((j) => ({ i, j })),
);

function transitionsFrom(params: TwoPhaseParams, from: number): ChainPanel['transitions'] {
  const { c, p } = serviceOf(params);
  const { i, j } = STATES[from];
  const busy = Math.min(j, c);
  // Only the first row is labelled: below it the batch arrows would cross the labels. The legend gives the rates.
  const label = i > 0 ? undefined : busy > 1 ? `${busy}μ` : 'μ';
  const moves = [
    { i: i + 1, j, possible: true, tone: TONE.arrival },
    { i, j: j - 1, possible: i === 0 || p > 0, label, tone: TONE.individual },
    { i: 0, j: i + j, possible: i > 0 && (j === 0 || p < 1), tone: TONE.batch },
  ];
  return moves.flatMap((move) => {
    const to = STATES.findIndex((state) => state.i === move.i && state.j === move.j);
    return move.possible && to >= 0 ? [{ from, to, label: move.label, tone: move.tone }] : [];
  });
}

export const fig2: Figure<TwoPhaseParams> = {
  title: 'The Markov chain',
  notice:
    'State $(i, j)$ has $i$ tasks in the batch queue and $j$ in the individual queue, and is shaded by its ' +
    'stationary probability. Each column holds one more task than the column before. When a batch service ends, ' +
    'the chain jumps to the top of its column. Under exhaustive service that happens only from $j = 0$.',
  opensWith: { params: { lambda: 0.4, beta: 1, mu: 1, policy: 'probabilistic', p: 0.5 }, given: false },
  uses: EVERY_PARAMETER,
  measures: ['emptyProbability', 'meanBatchQueue', 'meanIndividualQueue', 'meanResponseTime'],
  draw(params, drawing) {
    const budget = budgetOf(drawing);
    const corner = isStable(params)
      ? unlessRefused(() => steadyState(params, drawing, budget).corner(drawing, budget))
      : null;
    const probabilities =
      corner && STATES.map(({ i, j }) => (corner[j][i] < RESOLUTION ? 0 : Math.min(corner[j][i], 1)));
    const panel: ChainPanel = {
      kind: 'chain',
      states: STATES.map(({ i, j }, k) => ({
        label: `${i},${j}`,
        x: i + j,
        y: i,
        probability: probabilities?.[k] ?? null,
      })),
      transitions: STATES.flatMap((_, from) => transitionsFrom(params, from)),
      legend: LEGENDS[params.policy],
      continues: ['right', 'down'],
    };
    const refused = isStable(params) && !drawing.coarse;
    const note = probabilities
      ? `The system spends ${percent(sum(probabilities))} of its time in the states shown.`
      : 'At these values the stationary probabilities would take too long to compute.';
    return { panels: [panel], ...((probabilities || refused) && { note }) };
  },
};
