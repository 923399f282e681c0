import { brief, Refusal } from '#framework';
import { type Dense, zeros } from '#math/dense';
import { sum } from '#math/grid';
import { classesOf, type Progress } from '#math/sparse-chain';
import { NO_DRIFT } from '../solving/refusals';
import { exploreIfSmall } from '../space/explore';
import type { StateSpace } from '../space/state-space';
import type { System } from '../system/system';
import { driftsOf, heightsFrom, isBalanced, type LevelLayout, type Phases, phasesFrom } from './phases';
import { RepeatingRules } from './repeating-rules';

/** A quasi-birth–death process. */
export interface Qbd extends LevelLayout, Phases {
  /** The states below the repeating levels. Its frontier lies in the first repeating level. */
  boundary: StateSpace;
  /** The drift of the closed class of phases that decides stability. */
  rise: number;
  fall: number;
  stable: boolean;
}

export interface Budget {
  states: number;
  phases: number;
  progress?: Progress;
}

const MAX_ROUNDS = 30;
/** A variable that falls this far below 0 and its start is taken to have no lowest level. */
const DEEPEST = 1000;
const TERMS_A_PHASE = 2000;

/** Each frontier state counts as a closed class, having no moves. */
function hasClosedClass({ chain, frontier }: StateSpace): boolean {
  return sum(classesOf(chain).closed) > frontier.length;
}

function withStability(levels: LevelLayout, phases: Phases, boundary: StateSpace, heights: number[]): Qbd | null {
  const drifts = driftsOf(phases);
  const isStable = ({ rise, fall }: { rise: number; fall: number }): boolean => rise < fall && !isBalanced(rise, fall);
  const escaping = drifts.filter((drift) => !isStable(drift));
  if (escaping.length === 0) {
    const { rise, fall } = drifts.reduce((worst, drift) =>
      drift.rise / drift.fall > worst.rise / worst.fall ? drift : worst,
    );
    return { ...levels, ...phases, boundary, rise, fall, stable: true };
  }
  // A class that stays at one level, such as a broken machine, has no downward drift but does not grow either.
  const within = heightsFrom(
    escaping.flatMap(({ members }) => [...members]),
    phases,
  );
  const growing = escaping
    .filter(({ members: [phase] }) => heights[phase] === Infinity && within[phase] === Infinity)
    // With no drift the chain keeps coming back, so it may end in a closed class below, as a fair gambler does.
    .find(({ rise, fall }) => !isBalanced(rise, fall) || !hasClosedClass(boundary));
  return growing ? { ...levels, ...phases, boundary, rise: growing.rise, fall: growing.fall, stable: false } : null;
}

function search(system: System, variable: number, budget: Budget): Qbd | StateSpace | null {
  const rules = new RepeatingRules(system, variable);
  const enough = (phases: number): boolean => phases > budget.phases || rules.work > TERMS_A_PHASE * budget.phases;
  const start = system.start[variable];
  const low = Math.min(start, 0) - DEEPEST;
  let [base, width, statesLeft] = [Math.max(start, 0) + 1, rules.period, 2 * budget.states];
  let seeds: number[][] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const maxStates = Math.min(budget.states, statesLeft);
    const boundary = exploreIfSmall(system, {
      truncations: [{ variable, low, high: base - 1 }],
      seeds,
      maxStates,
      progress: budget.progress,
    });
    if (!boundary || boundary.frontier.length === 0) return boundary;
    statesLeft -= boundary.size * Math.max(1, system.terms / 1000);
    if (enough(boundary.frontier.length / 20)) return null;
    const entries = boundary.frontier.map((index) => boundary.stateAt(index));
    const levels = { variable, base, width };
    const phases = entries.every((state) => state[variable] >= base) && phasesFrom(entries, levels, rules, enough);
    if (!phases) return null;

    const longest = phases.moves.reduce((most, { step }) => Math.max(most, Math.abs(step)), width);
    width = rules.period * Math.ceil(longest / rules.period);
    base = entries.reduce(
      (least, state) => Math.max(least, state[variable] - width + 1),
      Math.max(base, phases.steadyFrom),
    );
    if (base === levels.base && width === levels.width) {
      const heights = heightsFrom(
        entries.map((state) => phases.phaseOf(state) ?? 0),
        phases,
      );
      const highest = Math.max(...heights);
      // The chain returns to the boundary in these states, which the search may not have met on its way up.
      seeds = phases.moves.filter(({ shift }) => shift < 0).map(({ to }) => stateBelow(levels, phases.phases[to]));
      if (highest < Infinity) base += (highest + 1) * width;
      else if (seeds.every((seed) => boundary.indexOf(seed) >= 0))
        return withStability(levels, phases, boundary, heights);
    }
    if (base !== levels.base) seeds = [];
  }
  return null;
}

/** The state with this phase in the level just below the first repeating one. */
export function stateBelow({ variable, width }: LevelLayout, phase: number[]): number[] {
  return phase.with(variable, phase[variable] - width);
}

/** The chain as a QBD, or its whole space if that turns out to be finite. Null if neither is proved within the budget. */
export function recognize(system: System, budget: Budget): Qbd | StateSpace | null {
  const unbounded = system.variables.flatMap((variable, index) => (variable.unbounded ? [index] : []));
  try {
    return unbounded.length === 1 ? search(system, unbounded[0], budget) : null;
  } catch (error) {
    // The fault may lie in an unreachable state. If the state is reachable, solving the truncated chain reports it.
    if (error instanceof Refusal) return null;
    throw error;
  }
}

/** The repeating blocks. `local` has its diagonal, so that the rows of all three add up to 0, or to 1 in discrete time. */
export function blocksOf({ phases, moves, boundary }: Qbd): Record<'up' | 'local' | 'down', Dense> {
  const order = phases.length;
  const [down, local, up] = [zeros(order), zeros(order), zeros(order)];
  for (const { from, to, shift, rate } of moves) {
    const stays = from === to && shift === 0;
    if (boundary.system.discrete || !stays) [down, local, up][shift + 1].data[from * order + to] += rate;
    if (!boundary.system.discrete && !stays) local.data[from * order + from] -= rate;
  }
  return { up, local, down };
}

export function whyUnstable({ boundary, variable, rise, fall }: Qbd): string {
  const { name } = boundary.system.variables[variable];
  if (isBalanced(rise, fall))
    return `Once ${name} is large, it rises and falls at the same mean rate, ${brief(fall, 6)}. ${NO_DRIFT}, so the chain is unstable. Keep the rate of rising below ${brief(fall, 6)}, or make it fall faster.`;
  const cure =
    fall > 0
      ? `Keep the rate of rising below ${brief(fall, 6)}, or make it fall faster.`
      : 'Add a command that lowers it, or give it a range.';
  return `Once ${name} is large, it rises at a mean rate of ${brief(rise, 6)} and falls at ${brief(fall, 6)}, so it can grow without bound, and the chain is unstable. ${cure}`;
}
