import { addScaled, largest, type Sparse } from '#math/dense';
import { TransientQbd } from '#math/transient-qbd';
import type { LevelBlocks } from '../chain/levels';
import type { TaggedLevel, TaggedLevels } from './tagged-levels';
import type { Wait } from './waiting';

// The uniformized chain that follows a tagged job from its arrival to its completion. While every thread is taken, the
// level of the `TransientQbd` counts the jobs that wait behind it. They matter because they take over the threads that
// become free during its service.

function eachEntry({ row, col, value }: Sparse, visit: (from: number, to: number, rate: number) => void): void {
  for (let e = 0; e < value.length; e++) visit(row[e], col[e], value[e]);
}

function arrivalLeaving({ silent, D1 }: LevelBlocks): Float64Array {
  return addScaled(silent.rowSums(), D1.rowSums());
}

/** The uniformization rate: the largest exit rate of an arrival phase plus that of a service phase. */
export function uniformRate(levels: LevelBlocks): number {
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
 * Adds the transitions of `tagged.boundary`, and the initial probability of the arrivals that find a thread free.
 * `found` holds the stationary probabilities by level. The first `boundaryLevels` levels become boundary states of the
 * chain. A further level, if there is one, becomes level 0 of the chain's first phases.
 */
function addBoundary(
  chain: TransientQbd,
  tagged: TaggedLevels,
  boundaryLevels: number,
  found: Float64Array[],
  rate: number,
): void {
  const { boundary, arriving } = tagged;
  const offsets = [0];
  for (const [k, { local }] of boundary.entries()) offsets.push(offsets[k] + local.rows);
  const cell = (k: number, state: number): number =>
    k < boundaryLevels ? chain.boundaryCell(offsets[k] + state) : chain.levelZeroCell(state);
  for (const [k, level] of boundary.entries()) {
    const link = (block: Sparse, target: number): void =>
      eachEntry(block, (from, to, value) => chain.link(cell(k, from), cell(target, to), value / rate));
    for (const [state, probability] of arriving[k].rowTimes(found[k]).entries())
      chain.state[cell(k, state)] = probability;
    link(level.down, k - 1);
    if (k === boundaryLevels) break;
    link(level.local, k);
    if (k + 1 < boundary.length) link(level.up, k + 1);
    for (const [state, probability] of staying(level, rate).entries()) {
      chain.link(cell(k, state), cell(k, state), probability);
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
  for (const [qbdPhase, probability] of staying(level, rate).entries()) {
    chain.linkPhases(qbdPhase, qbdPhase, 0, probability);
    chain.countPhase(qbdPhase, 1);
  }
}

/**
 * The job waits. Given the arrival phase in which it came (its entry phase), its wait is independent of the arrivals
 * behind it. So a phase of the QBD is (entry phase, present arrival phase, state of the wait). The jobs ahead need not
 * be counted, which makes the cost linear in the truncation level.
 */
function addWaiting(chain: TransientQbd, levels: LevelBlocks, tagged: TaggedLevels, wait: Wait, rate: number): void {
  const { T, entryPhases, start, weights } = wait;
  const { handover, queueing } = tagged;
  const leaving = arrivalLeaving(levels);
  for (const [entry, entryPhase] of entryPhases.entries()) {
    const qbdPhase = (phase: number, state: number): number =>
      queueing.local.rows + (entry * leaving.length + phase) * T.rows + state;
    for (let i = 0; i < T.rows; i++) {
      chain.state[chain.levelZeroCell(qbdPhase(entryPhase, i))] = start[i];
      eachEntry(levels.silent, (from, to, value) =>
        chain.linkPhases(qbdPhase(from, i), qbdPhase(to, i), 0, value / rate),
      );
      eachEntry(levels.D1, (from, to, value) => chain.linkPhases(qbdPhase(from, i), qbdPhase(to, i), 1, value / rate));
      for (const [phase, left] of leaving.entries()) {
        // Every entry phase has a whole copy of the wait.
        chain.countPhase(qbdPhase(phase, i), weights[i] / entryPhases.length);
        for (let j = 0; j < T.cols; j++) {
          const probability = (T.data[i * T.cols + j] + (i === j ? rate - left : 0)) / rate;
          chain.linkPhases(qbdPhase(phase, i), qbdPhase(phase, j), 0, Math.max(probability, 0));
        }
      }
    }
    // Service starts only from the states of the wait whose entry phase matches this copy's.
    for (const phase of leaving.keys()) {
      eachEntry(handover, (from, to, value) =>
        chain.linkPhases(qbdPhase(phase, entry * handover.rows + from), phase * handover.cols + to, 0, value / rate),
      );
    }
  }
}

export function waitingPhases(levels: LevelBlocks, { entryPhases, T }: Wait): number {
  return entryPhases.length * levels.D1.rows * T.rows;
}

/** Makimoto's Eq. 6, truncated at `behind` jobs behind. One chain covers wait and service: nothing is convolved. */
export function wholeChain(
  levels: LevelBlocks,
  tagged: TaggedLevels,
  found: Float64Array[],
  wait: Wait,
  behind: number,
): TransientQbd {
  const rate = uniformRate(levels);
  const below = tagged.boundary.slice(0, -1);
  const chain = new TransientQbd(statesIn(below), tagged.queueing.local.rows + waitingPhases(levels, wait), behind + 1);
  addBoundary(chain, tagged, below.length, found, rate);
  addFullService(chain, tagged.queueing, rate);
  addWaiting(chain, levels, tagged, wait, rate);
  return chain;
}
