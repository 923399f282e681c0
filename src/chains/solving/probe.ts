import { clamp } from '#math/grid';
import { ChainWriter, classesOf, longRun, membersOf, type SparseChain } from '#math/sparse-chain';
import { BINARY } from '../program/expression';
import { isBalanced } from '../qbd/phases';
import { TooManyStates, type Truncation } from '../space/explore';
import type { MoveTaker } from '../system/stepper';
import type { System } from '../system/system';
import type { Direction } from './thresholds';

/** A way out of a truncation. */
export interface Course {
  system: System;
  direction: Direction;
  /** The frontier states that lie this way. */
  seeds: number[][];
  truncations: Truncation[];
  period: number;
  /** Where the question is decided, so that the chain stops. */
  stops?(state: number[]): boolean;
  maxStates: number;
}

/** How one variable moves far out, in one closed class of the other variables. */
export interface FarDrift {
  variable: number;
  /** The mean rates at which it moves away from its start, and back. */
  out: number;
  back: number;
  /** It is sure to come back, or may well never. Near the border between the two, neither is set. */
  returns: boolean;
  escapes: boolean;
  /** It has no drift, and takes short steps. */
  fair: boolean;
  /** The line of a command that moves it away. */
  line: number;
}

/** What the chain does while some variables are held far from their start. */
export interface Probe {
  distance: number;
  /** For each closed class, the held variables that move in it. */
  classes: FarDrift[][];
  /** The states of the closed classes. */
  recurrent: number[][];
  /** The states at which the question is undecided, and those at which it is decided. */
  open: number[][];
  stopped: number[][];
  /** The changes of the bounded variables, and their values wherever the held ones come to rest. */
  events: Set<string>;
  /** The longest steps away and back. */
  longestOut: number;
  longestBack: number;
  /** Another variable piles up at its truncation, so that the drifts depend on where that is. */
  crowded: boolean;
}

/** The other unbounded variables are truncated to about this many combinations. */
const FREE_STATES = 1000;
const CROWDED = 1e-3;
/** Margins for Lamperti's ratio. With short steps in several phases it is only rough, so it must be far from 0. */
const MARGIN = { sharp: 0.005, rough: 100 };
/** A step that shortens the distance by this many powers of e may bring the chain home, whatever its drift. */
const RESET = -5;

/** A state of the induced chain. */
interface Phase {
  state: number[];
  stopped: boolean;
  /** The moves of the held variables, each by its change in the distance from the start. */
  steps: { variable: number; change: number; rate: number; line: number }[];
  /** One of its moves takes a free variable past its truncation. */
  clamped: boolean;
}

function boundedPart({ variables }: System, state: number[]): string {
  return state.filter((_, v) => !variables[v].unbounded).join();
}

/** The chain of the free variables, while the others are held at a distance but for their remainder by the period. */
function inducedChain(course: Course, distance: number): { chain: SparseChain; phases: Phase[]; events: Set<string> } {
  const { system, direction, truncations, period } = course;
  const { start, variables, stepper } = system;
  const reach = Math.ceil(FREE_STATES ** (1 / truncations.filter(({ variable }) => !direction[variable]).length));
  const phases: Phase[] = [];
  const [indices, writer, events] = [new Map<string, number>(), new ChainWriter(), new Set<string>()];
  const indexOf = (state: number[], from?: Phase): number => {
    for (const { variable: v, high } of truncations) {
      const [offset, radius] = [state[v] - start[v], Math.min(high - start[v], reach)];
      state[v] = direction[v] ? BINARY.mod(direction[v] * offset - distance, period) : clamp(offset, -radius, radius);
      if (from && !direction[v] && state[v] !== offset) from.clamped = true;
    }
    const key = state.join();
    const known = indices.get(key);
    if (known !== undefined) return known;
    if (phases.length === course.maxStates) throw new TooManyStates(`${course.maxStates} states`);
    for (const { variable: v } of truncations)
      state[v] = start[v] + (direction[v] ? direction[v] * (distance + state[v]) : state[v]);
    indices.set(key, phases.length);
    return phases.push({ state, stopped: course.stops?.(state) ?? false, steps: [], clamped: false }) - 1;
  };
  for (const seed of course.seeds) indexOf(seed.slice());
  for (const phase of phases) {
    const { state, steps } = phase;
    const take: MoveTaker['take'] = (rate, outcomes, count) => {
      const to = state.slice();
      let switches = false;
      for (let i = 0; i < count; i++) {
        for (const { variable: v, value, at } of outcomes[i].changes) {
          to[v] = value;
          switches ||= !variables[v].unbounded && value !== state[v];
          const change = Math.abs(value - start[v]) - Math.abs(state[v] - start[v]);
          if (direction[v]) steps.push({ variable: v, change, rate, line: at.line });
        }
      }
      if (switches) events.add(`${boundedPart(system, state)} to ${boundedPart(system, to)}`);
      writer.add(indexOf(to, phase), rate);
    };
    if (!phase.stopped) stepper.step(state, { take }, true);
    writer.endState();
  }
  return { chain: writer.finish(), phases, events };
}

function driftOf(members: { phase: Phase; probability: number }[], variable: number, distance: number): FarDrift {
  let [out, back, mean, square, line] = [0, 0, 0, 0, 0];
  let [jumps, resets] = [false, false];
  for (const { phase, probability } of members) {
    for (const step of phase.steps) {
      if (step.variable !== variable) continue;
      const flow = probability * step.rate;
      const relative = Math.log1p(Math.max(step.change, -distance) / (distance + 1));
      if (step.change > 0) [out, line] = [out + flow * step.change, line || step.line];
      else back -= flow * step.change;
      jumps ||= Math.abs(step.change) > distance / 10 + 100;
      resets ||= relative < RESET;
      mean += flow * relative;
      square += flow * relative ** 2;
    }
  }
  // Lamperti's criterion: the chain is recurrent if the logarithm of the distance drifts down, and else transient.
  const [ratio, sharp, balanced] = [mean / square, members.length === 1 || jumps, isBalanced(out, back)];
  const returns = out < back || balanced || (sharp && ratio < -MARGIN.sharp);
  const escapes = !returns && !resets && ratio > MARGIN[sharp ? 'sharp' : 'rough'];
  return { variable, out, back, line, returns, escapes, fair: balanced && !jumps };
}

/** Solves Malyshev's induced chain at a distance. Throws a Refusal if the rules fail there. */
export function probeAt(course: Course, distance: number): Probe {
  const { system, direction } = course;
  const { chain, phases, events } = inducedChain(course, distance);
  const all = classesOf(chain);
  const closed = [...all.closed.keys()]
    .map((c) => Array.from(all.closed[c] ? membersOf(all, c) : []))
    .filter((members) => members.length > 0 && !phases[members[0]].stopped);
  // Each closed class starts with a mass of 1, and keeps it.
  const initial = new Float64Array(chain.size);
  for (const [first] of closed) initial[first] = 1;
  const pi = closed.every(({ length }) => length === 1) ? initial : longRun(chain, { initial }).probabilities;
  const weighted = closed.map((members) => members.map((i) => ({ phase: phases[i], probability: pi[i] })));
  const held = [...direction.keys()].filter((v) => direction[v]);
  const classes = weighted.map((members) =>
    held.map((variable) => driftOf(members, variable, distance)).filter(({ out, back }) => out + back > 0),
  );
  for (const [c, [{ phase }]] of weighted.entries())
    if (classes[c].length === 0) events.add(boundedPart(system, phase.state));
  let [longestOut, longestBack] = [0, 0];
  for (const { steps } of phases) {
    for (const { change } of steps) {
      longestOut = Math.max(longestOut, change);
      longestBack = Math.max(longestBack, -change);
    }
  }
  return {
    distance,
    classes,
    recurrent: closed.flatMap((members) => members.map((i) => phases[i].state)),
    open: phases.filter(({ stopped }) => !stopped).map(({ state }) => state),
    stopped: phases.filter(({ stopped }) => stopped).map(({ state }) => state),
    events,
    longestOut,
    longestBack,
    crowded: weighted.some((members) =>
      members.some(({ phase, probability }) => phase.clamped && probability > CROWDED),
    ),
  };
}
