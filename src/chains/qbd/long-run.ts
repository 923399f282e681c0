import { NotConverged } from '#math/convergence';
import { geometricSum, ones, rowTimes, Sparse, timesColumn } from '#math/dense';
import { reduceLevels } from '#math/qbd-reduction';
import { longRun, type Progress, residualOf, rewritten } from '#math/sparse-chain';
import { type ChainLongRun, marginalOf, tally } from '../solving/long-run';
import { levelOf } from './phases';
import { type Qbd, stateBelow } from './recognize';
import { Tail } from './tail';

/** The unbounded variable's distribution is listed until this probability is left, or up to this many values. */
const LEFT_UNLISTED = 1e-12;
const MAX_LISTED = 100_000;

/**
 * Each excursion into the repeating levels is replaced by one state, which has the excursion's mean length and returns
 * by the matrix G. That leaves a finite chain, which may be reducible. The repeating levels then follow from R.
 */
export function qbdLongRun(qbd: Qbd, progress?: Progress): ChainLongRun {
  const { boundary, phases, moves, variable, width } = qbd;
  const order = phases.length;
  const [down, local, up] = [new Sparse(order), new Sparse(order), new Sparse(order)];
  for (const { from, to, shift, rate } of moves)
    if (shift !== 0 || from !== to) [down, local, up][shift + 1].add(from, to, rate);
  const { N } = reduceLevels({ down, local, up });
  const [R, G] = [up.times(N), down.premultiply(N)];
  const series = geometricSum(R);
  if (!series) throw new NotConverged('The sum over the levels');
  const visitLength = timesColumn(N, series.timesColumn(ones(order)));

  const entries = new Map(boundary.frontier.map((index) => [index, qbd.phaseOf(boundary.stateAt(index)) ?? 0]));
  const returnStates = phases.map((phase) => boundary.indexOf(stateBelow(qbd, phase)));
  const chain = rewritten(boundary.chain, (index, writer) => {
    const phase = entries.get(index);
    if (phase === undefined) return false;
    for (const [to, target] of returnStates.entries()) {
      const rate = G.data[phase * order + to] / visitLength[phase];
      if (rate > 0) writer.add(target, rate);
    }
    return true;
  });
  const { probabilities: withVisits, classes, method } = longRun(chain, { progress });

  const [below, probabilities, entering] = [withVisits.slice(), withVisits.slice(), new Float64Array(order)];
  for (const [index, phase] of entries) entering[phase] = withVisits[index] / visitLength[phase];
  const tail = new Tail(qbd, R, series, rowTimes(entering, N));
  for (const [index, phase] of entries) [below[index], probabilities[index]] = [0, tail.first[phase]];

  return {
    kind: 'qbd',
    method,
    space: boundary,
    probabilities,
    classes,
    R,
    residual: () => residualOf(chain, withVisits),
    mean: (quantity) => boundary.weighted(below, [quantity])[0] + tail.sum(quantity),
    probabilityOf(state) {
      const wanted = levelOf(qbd, state);
      if (wanted < 0) return below[boundary.indexOf(state)] ?? 0;
      const phase = qbd.phaseOf(state);
      if (phase !== undefined) for (const { level, pi } of tail.levels()) if (level === wanted) return pi[phase];
      return 0;
    },
    distribution(of) {
      const masses = tally(boundary, below, of);
      const add = (pi: Float64Array, lift: number): void => {
        for (const [phase, { [of]: value }] of phases.entries())
          masses.set(value + lift, (masses.get(value + lift) ?? 0) + pi[phase]);
      };
      if (of !== variable) add(tail.total, 0);
      else {
        for (const { level, pi, rest } of tail.levels()) {
          if (rest < LEFT_UNLISTED || level * Math.max(width, order ** 2 / 1000) > MAX_LISTED)
            return marginalOf(masses, rest);
          add(pi, level * width);
        }
      }
      return marginalOf(masses);
    },
  };
}
