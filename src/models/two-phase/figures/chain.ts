import { sum, wholeNumbers } from '../../../math/grid';
import { brief, type ChainPanel, type Figure } from '../../core';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { CORNER, steadyState } from '../solver';
import { isStable } from '../stability';
import { EVERY_PARAMETER, ifAffordable } from './curves';

/** The states' probabilities are right to well within this, and smaller ones are shown as 0. */
const RESOLUTION = 1e-9;
const TONE = { arrival: 0, individual: 1, batch: 2 };

function transitionsFrom(params: TwoPhaseParams, i: number, j: number): ChainPanel['transitions'] {
  const { c, p } = serviceOf(params);
  const shared = i > 0 && j > 0 && params.policy === 'probabilistic';
  const busy = Math.min(j, c);
  const moves = [
    { i: i + 1, j, possible: true, label: 'λ', tone: TONE.arrival },
    {
      i,
      j: j - 1,
      possible: j > 0 && (i === 0 || p > 0),
      label: `${shared ? 'p' : busy > 1 ? busy : ''}μ`,
      tone: TONE.individual,
    },
    { i: 0, j: i + j, possible: i > 0 && (j === 0 || p < 1), label: j === 0 ? 'β' : '(1−p)β', tone: TONE.batch },
  ];
  return moves
    .filter((move) => move.possible && move.i < CORNER.columns && move.j < CORNER.rows)
    .map(({ label, tone, ...to }) => ({ from: j * CORNER.columns + i, to: to.j * CORNER.columns + to.i, label, tone }));
}

export const fig2: Figure<TwoPhaseParams> = {
  title: 'The Markov chain',
  notice:
    'State $(i, j)$ has $i$ tasks in the batch queue and $j$ in the individual queue, and is shaded by its ' +
    'probability. Arrivals move right and departures up. The end of a batch jumps along the diagonal to $(0, i + j)$; ' +
    'under exhaustive service it does so only from the top row.',
  opensWith: { params: { lambda: 0.4, beta: 1, mu: 1, policy: 'probabilistic', p: 0.5 }, given: false },
  uses: EVERY_PARAMETER,
  measures: ['emptyProbability', 'meanBatchQueue', 'meanIndividualQueue', 'meanResponseTime'],
  draw(params, drawing) {
    const solved = isStable(params)
      ? ifAffordable(drawing, (budget) => steadyState(params, drawing, budget).corner(drawing, budget))
      : null;
    const corner = solved?.flat().map((chance) => (chance < RESOLUTION ? 0 : Math.min(chance, 1)));
    const places = wholeNumbers(0, CORNER.rows - 1).flatMap((j) =>
      wholeNumbers(0, CORNER.columns - 1).map((i) => ({ i, j })),
    );
    const panel: ChainPanel = {
      kind: 'chain',
      states: places.map(({ i, j }, index) => ({
        label: `${i},${j}`,
        x: i,
        y: j,
        probability: corner?.[index] ?? null,
      })),
      transitions: places.flatMap(({ i, j }) => transitionsFrom(params, i, j)),
      legend: ['Arrival', 'Individual service ends', 'Batch service ends'],
      continues: ['right', 'down'],
    };
    if (corner) {
      return {
        panels: [panel],
        note: `The system spends ${brief(100 * sum(corner), 3)}% of its time in the states shown.`,
      };
    }
    const refused = isStable(params) && !drawing.coarse;
    return {
      panels: [panel],
      note: refused ? 'At these values the states’ probabilities are too large a job to solve.' : undefined,
    };
  },
};
