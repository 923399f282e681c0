import { addScaled, largest, type Sparse } from '#math/dense';
import { TransientQbd } from '#math/transient-qbd';
import type { Levels } from '../chain/levels';
import type { TaggedLevel, TaggedLevels } from './tagged-levels';
import type { Wait } from './waiting';

// The uniformized chain that follows one job from its arrival to its end. While every thread is taken, a position
// counts the jobs that wait behind it; they matter, as they take the threads that fall free while it is served.

function eachEntry({ row, col, value }: Sparse, visit: (from: number, to: number, rate: number) => void): void {
  for (let e = 0; e < value.length; e++) visit(row[e], col[e], value[e]);
}

function arrivalLeaving({ silent, D1 }: Levels): Float64Array {
  return addScaled(silent.rowSums(), D1.rowSums());
}

/** No state is left faster than by the fastest arrival phase and the fastest service phase together. */
export function uniformRate(levels: Levels): number {
  const { move, finish } = levels.pool(1);
  return largest(arrivalLeaving(levels)) + largest(addScaled(move.rowSums(), finish.rowSums()));
}

function staying({ down, local, up, ending }: TaggedLevel, rate: number): Float64Array {
  const leaving = addScaled(addScaled(addScaled(down.rowSums(), local.rowSums()), up.rowSums()), ending);
  return leaving.map((value) => Math.max(1 - value / rate, 0));
}

function statesIn(levels: TaggedLevel[]): number {
  return levels.reduce((total, { local }) => total + local.rows, 0);
}

/**
 * Links the levels of `tagged`, and puts in the arrivals that find a thread free at the probabilities `found`.
 * The first `singly` levels are single cells. If one more follows, it is the heads of the first lanes.
 */
function addBoundary(
  chain: TransientQbd,
  tagged: TaggedLevels,
  singly: number,
  found: Float64Array[],
  rate: number,
): void {
  const { boundary, arriving } = tagged;
  const offsets = [0];
  for (const [k, { local }] of boundary.entries()) offsets.push(offsets[k] + local.rows);
  const cell = (k: number, state: number): number =>
    k < singly ? chain.boundaryCell(offsets[k] + state) : chain.levelZeroCell(state);
  for (const [k, level] of boundary.entries()) {
    const link = (block: Sparse, target: number): void =>
      eachEntry(block, (from, to, value) => chain.link(cell(k, from), cell(target, to), value / rate));
    for (const [state, chance] of arriving[k].rowTimes(found[k]).entries()) chain.state[cell(k, state)] = chance;
    link(level.down, k - 1);
    if (k === singly) break;
    link(level.local, k);
    if (k + 1 < boundary.length) link(level.up, k + 1);
    for (const [state, chance] of staying(level, rate).entries()) {
      chain.link(cell(k, state), cell(k, state), chance);
      chain.count(cell(k, state));
    }
  }
}

/** The chain without a queue: the job is dropped as soon as an arrival finds the last level. */
export function chainWithin(tagged: TaggedLevels, found: Float64Array[], rate: number): TransientQbd {
  const chain = new TransientQbd(statesIn(tagged.boundary), 0, 0);
  addBoundary(chain, tagged, tagged.boundary.length, found, rate);
  return chain;
}

/** The job is in service and every thread is taken. */
function addFullService(chain: TransientQbd, level: TaggedLevel, rate: number): void {
  eachEntry(level.down, (from, to, value) => chain.linkPhases(from, to, -1, value / rate));
  eachEntry(level.local, (from, to, value) => chain.linkPhases(from, to, 0, value / rate));
  eachEntry(level.up, (from, to, value) => chain.linkPhases(from, to, 1, value / rate));
  for (const [lane, chance] of staying(level, rate).entries()) {
    chain.linkPhases(lane, lane, 0, chance);
    chain.countPhase(lane, 1);
  }
}

/**
 * The job waits. Its wait and the arrivals behind it are independent given the arrival phase in which it came, so for
 * each such entry phase they are stepped side by side: a lane is (entry phase, present arrival phase, state of the
 * wait). No count of the jobs ahead is kept, which makes the cost linear in the truncation level.
 */
function addWaiting(chain: TransientQbd, levels: Levels, tagged: TaggedLevels, wait: Wait, rate: number): void {
  const { T, entryPhases, start, weights } = wait;
  const { handover, queueing } = tagged;
  const leaving = arrivalLeaving(levels);
  for (const [entry, entryPhase] of entryPhases.entries()) {
    const lane = (phase: number, state: number): number =>
      queueing.local.rows + (entry * leaving.length + phase) * T.rows + state;
    for (let i = 0; i < T.rows; i++) {
      chain.state[chain.levelZeroCell(lane(entryPhase, i))] = start[i];
      eachEntry(levels.silent, (from, to, value) => chain.linkPhases(lane(from, i), lane(to, i), 0, value / rate));
      eachEntry(levels.D1, (from, to, value) => chain.linkPhases(lane(from, i), lane(to, i), 1, value / rate));
      for (const [phase, left] of leaving.entries()) {
        // Every entry phase has a whole copy of the wait.
        chain.countPhase(lane(phase, i), weights[i] / entryPhases.length);
        for (let j = 0; j < T.cols; j++) {
          const chance = (T.data[i * T.cols + j] + (i === j ? rate - left : 0)) / rate;
          chain.linkPhases(lane(phase, i), lane(phase, j), 0, Math.max(chance, 0));
        }
      }
    }
    // Only the states of the wait that have this entry phase belong with the arrivals that were stepped from it.
    for (const phase of leaving.keys()) {
      eachEntry(handover, (from, to, value) =>
        chain.linkPhases(lane(phase, entry * handover.rows + from), phase * handover.cols + to, 0, value / rate),
      );
    }
  }
}

export function waitingLanes(levels: Levels, { entryPhases, T }: Wait): number {
  return entryPhases.length * levels.D1.rows * T.rows;
}

/** Makimoto's Eq. 6, with up to `behind` jobs behind counted. The wait feeds the service, so nothing is convolved. */
export function wholeChain(
  levels: Levels,
  tagged: TaggedLevels,
  found: Float64Array[],
  wait: Wait,
  behind: number,
): TransientQbd {
  const rate = uniformRate(levels);
  const below = tagged.boundary.slice(0, -1);
  const chain = new TransientQbd(statesIn(below), tagged.queueing.local.rows + waitingLanes(levels, wait), behind + 1);
  addBoundary(chain, tagged, below.length, found, rate);
  addFullService(chain, tagged.queueing, rate);
  addWaiting(chain, levels, tagged, wait, rate);
  return chain;
}
