import { addScaled, kronecker, type Sparse } from '../../../math/dense';
import type { Level } from '../../../math/qbd';
import { Refusal } from '../../core';
import type { Levels } from '../chain/levels';
import { placements, type TaggedPool, taggedPoolOf } from '../chain/pools';

/** At 16 bytes each. */
const MOST_TRANSITIONS = 4e6;

/** Smaller probabilities are dropped, since arithmetic on subnormal numbers is slow. */
const DROPPED = 1e-200;

/** A level of the chain that follows one job through its service. */
export interface TaggedLevel extends Level {
  /** The rate at which that job finishes. */
  ending: Float64Array;
}

function tagged(level: Level, { ending, size }: TaggedPool, k: number): TaggedLevel {
  return { ...level, ending: new Float64Array(level.local.rows).map((_, state) => ending[state % size] / k) };
}

export function tooManyStates(): Refusal {
  return new Refusal(
    'too-large',
    `The response-time distribution needs a chain of more than the limit of ${MOST_TRANSITIONS.toLocaleString('en')} ` +
      'transitions. Lower the threads, the load or the variability, or use fewer phases.',
  );
}

function transitionsOf({ down, local, up }: Level): number {
  return down.value.length + local.value.length + up.value.length;
}

export interface TaggedLevels {
  /** Levels 1 … m. */
  boundary: TaggedLevel[];
  /** Any level above m. */
  queueing: TaggedLevel;
  /** The most levels above m that fit in memory. */
  mostBehind: number;
  /** The tagged job arrives at each of the levels 0 … m − 1, and starts at once. */
  arriving: Sparse[];
  /** The pool of m. */
  pool: TaggedPool;
}

export function taggedLevels(levels: Levels, m: number): TaggedLevels {
  const { service } = levels.traffic;
  const h = service.b.length;
  const [boundary, arriving]: [TaggedLevel[], Sparse[]] = [[], []];
  let room = MOST_TRANSITIONS;
  let pool = taggedPoolOf(service, 1);
  if (levels.D1.value.length * h * placements(m - 1, h + 1) > room) throw tooManyStates();
  for (let k = 1; k <= m; k++) {
    const next = k < m ? taggedPoolOf(service, k + 1) : undefined;
    boundary.push(tagged(levels.serving(k, pool, next), pool, k));
    arriving.push(kronecker(levels.D1, pool.enter, 1 / levels.traffic.rho));
    room -= transitionsOf(boundary[k - 1]);
    if (room < 0) throw tooManyStates();
    pool = next ?? pool;
  }
  const queueing = tagged(levels.queueing(m, boundary[m - 1], pool), pool, m);
  return { boundary, queueing, mostBehind: Math.floor(room / transitionsOf(queueing)), arriving, pool };
}

/** The tagged job's chain while it is in service, uniformized, as flat lists. Its memory is linear in the levels. */
export class ServiceStage {
  /** The probability of each state after the steps so far. */
  state: Float64Array;
  /** Where each level begins in `state`. */
  readonly offsets: number[] = [0];
  readonly secondsAStep: number;
  private spare: Float64Array;
  private readonly staying: Float64Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly chance: Float64Array;

  /** If the last level is `endless` it stands for an inexhaustible queue. Otherwise what rises above it is dropped. */
  constructor(levels: TaggedLevel[], rate: number, endless: boolean) {
    const { offsets } = this;
    for (const [k, { local }] of levels.entries()) offsets.push(offsets[k] + local.rows);
    const states = offsets[levels.length];
    const most = levels.reduce((total, level) => total + transitionsOf(level), 0);
    const [from, to, chance] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
    const staying = new Float64Array(states).fill(1);
    let count = 0;
    const link = ({ row, col, value }: Sparse, k: number, target: number): void => {
      for (let e = 0; e < value.length; e++) {
        const source = offsets[k] + row[e];
        const destination = offsets[target] + col[e];
        if (source === destination) continue;
        staying[source] -= value[e] / rate;
        if (target === levels.length) continue;
        from[count] = source;
        to[count] = destination;
        chance[count++] = value[e] / rate;
      }
    };
    for (const [k, { down, local, up, ending }] of levels.entries()) {
      const move = endless && k === levels.length - 1 ? 0 : 1;
      link(down, k, k - move);
      link(local, k, k);
      link(up, k, k + move);
      addScaled(staying.subarray(offsets[k], offsets[k + 1]), ending, -1 / rate);
    }
    [this.from, this.to, this.chance] = [from.subarray(0, count), to.subarray(0, count), chance.subarray(0, count)];
    this.staying = staying.map((value) => Math.max(value, 0));
    [this.state, this.spare] = [new Float64Array(states), new Float64Array(states)];
    this.secondsAStep = 1.3e-9 * (count + 2 * states) + 1e-7;
  }

  step(): void {
    const { state, spare: next, staying, from, to, chance } = this;
    for (let i = 0; i < state.length; i++) {
      if (state[i] < DROPPED) state[i] = 0;
      next[i] = staying[i] * state[i];
    }
    for (let e = 0; e < chance.length; e++) next[to[e]] += chance[e] * state[from[e]];
    this.state = next;
    this.spare = state;
  }
}
