import { rescale } from '../dense';
import { sum } from '../grid';
import { ChainWriter, exitRates, type Progress, type SparseChain } from './chain';
import { type Classes, classesOf, membersOf } from './classes';
import { METHODS, type Method, stationary } from './stationary';

export interface Passage {
  classes: Classes;
  /** The mean time in each state before a closed class is entered. */
  time: Float64Array;
  /** For each state of a closed class, the probability that the chain first enters a closed class at that state. */
  entry: Float64Array;
  /** The last in `METHODS` that any class needed. */
  method: Method;
}

export interface LongRun {
  classes: Classes;
  /** The long-run fraction of time in each state, for the given start. */
  probabilities: Float64Array;
  method: Method;
}

export interface Options {
  /** State 0 by default. */
  start?: number;
  /** A weight for each state, in place of `start`. The results scale with it. */
  initial?: Float64Array;
  progress?: Progress;
}

/** One class as a chain. With `inflow`, an extra renewal state takes every exit and restarts the class. */
function chainOfClass(
  chain: SparseChain,
  classes: Classes,
  index: number,
  localIndex: Int32Array,
  inflow?: Float64Array,
): SparseChain {
  const { firstMove, targets, rates } = chain;
  const members = membersOf(classes, index);
  const writer = new ChainWriter();
  for (let m = 0; m < members.length; m++) localIndex[members[m]] = m;
  for (const state of members) {
    for (let k = firstMove[state]; k < firstMove[state + 1]; k++) {
      writer.add(classes.classOf[targets[k]] === index ? localIndex[targets[k]] : members.length, rates[k]);
    }
    writer.endState();
  }
  if (inflow) {
    for (let m = 0; m < members.length; m++) if (inflow[m] > 0) writer.add(m, inflow[m]);
    writer.endState();
  }
  return writer.finish();
}

function later(one: Method, other: Method): Method {
  return METHODS.indexOf(one) > METHODS.indexOf(other) ? one : other;
}

/** Each class takes a part of the progress in proportion to its number of states. */
function progressIn({ firstMember, members }: Classes, index: number, progress?: Progress): Progress {
  const [from, to] = [firstMember[index], firstMember[index + 1]];
  return (fraction) => progress?.((from + fraction * (to - from)) / members.length);
}

/**
 * The first passage to a closed class, or to a state marked in `ends`. The transient classes are solved in topological
 * order. The mean times in each come from the stationary distribution of that class, restarted whenever it is left.
 */
export function passage(
  chain: SparseChain,
  { start = 0, initial, progress, ends }: Options & { ends?: Uint8Array },
): Passage {
  const { size, firstMove, targets, rates } = chain;
  const classes = classesOf(chain, ends);
  const { classOf, members, firstMember } = classes;
  const [time, entry, localIndex] = [new Float64Array(size), new Float64Array(size), new Int32Array(size)];
  const exits = classes.count > 1 ? exitRates(chain) : time;
  let method: Method = METHODS[0];
  if (initial) entry.set(initial);
  else entry[start] = 1;
  for (let c = 0; c < classes.count; c++) {
    if (classes.closed[c]) continue;
    const from = firstMember[c];
    const to = firstMember[c + 1];
    let entering = 0;
    for (let m = from; m < to; m++) entering += entry[members[m]];
    if (entering === 0) continue;
    if (to - from === 1) time[members[from]] = entering / exits[members[from]];
    else {
      const inflow = Float64Array.from(membersOf(classes, c), (state) => entry[state] / entering);
      const renewed = stationary(
        chainOfClass(chain, classes, c, localIndex, inflow),
        progressIn(classes, c, progress),
        to - from,
      );
      method = later(method, renewed.method);
      for (let m = from; m < to; m++) time[members[m]] = (entering * renewed.pi[m - from]) / renewed.pi[to - from];
    }
    for (let m = from; m < to; m++) {
      const state = members[m];
      entry[state] = 0;
      for (let k = firstMove[state]; k < firstMove[state + 1]; k++) {
        if (classOf[targets[k]] !== c) entry[targets[k]] += time[state] * rates[k];
      }
    }
  }
  return { classes, time, entry, method };
}

/** The long-run fraction of time in each state, also for periodic and reducible chains. May throw NotConverged. */
export function longRun(chain: SparseChain, { start, initial, progress }: Options = {}): LongRun {
  const all = classesOf(chain);
  const mass = initial ? sum(initial) : 1;
  if (all.count === 1) {
    const { pi, method } = stationary(chain, progress);
    return { classes: all, probabilities: rescale(pi, mass), method };
  }
  // With only one closed class, absorption into it is certain, and the first passage need not be solved.
  const certain = all.closed.indexOf(1) === all.count - 1;
  const way = certain ? undefined : passage(chain, { start, initial, progress });
  const [probabilities, localIndex] = [new Float64Array(chain.size), new Int32Array(chain.size)];
  let method = way?.method ?? METHODS[0];
  for (let c = 0; c < all.count; c++) {
    if (!all.closed[c]) continue;
    const members = membersOf(all, c);
    const reached = way ? members.reduce((total, state) => total + way.entry[state], 0) : mass;
    if (members.length === 1) probabilities[members[0]] = reached;
    else if (reached > 0) {
      const within = stationary(chainOfClass(chain, all, c, localIndex), progressIn(all, c, progress));
      method = later(method, within.method);
      for (let m = 0; m < members.length; m++) probabilities[members[m]] = reached * within.pi[m];
    }
  }
  return { classes: all, probabilities, method };
}
