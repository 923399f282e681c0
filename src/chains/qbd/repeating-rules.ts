import { MAX_VALUE } from '../limits';
import { BINARY, type Expression } from '../program/expression';
import { expressionsOf } from '../program/program';
import { movesFrom, type System } from '../system/system';
import { eventual, periodOf } from './eventual';

/** The moves from one phase, which are the same at every value of the unbounded variable from `from` on. */
export interface RepeatingMoves {
  from: number;
  moves: { to: number[]; step: number; rate: number }[];
}

/** Proves symbolically, one phase at a time, that the rules stop depending on the unbounded variable. */
export class RepeatingRules {
  /** The rules may still depend on the variable's remainder by this. */
  readonly period: number;
  /** The terms read so far. */
  work = 0;
  private readonly system: System;
  private readonly variable: number;
  private readonly known = new Map<string, RepeatingMoves | null>();

  constructor(system: System, variable: number) {
    this.system = system;
    this.variable = variable;
    this.period = periodOf(system.commands.flatMap(expressionsOf), variable);
  }

  /** The repeating moves of the phase of `state`, or null if they cannot be proved to repeat. */
  movesLike(state: number[]): RepeatingMoves | null {
    const { variable, period } = this;
    const lowest = state.with(variable, BINARY.mod(state[variable], period));
    const key = lowest.join();
    if (!this.known.has(key)) this.known.set(key, this.prove(lowest));
    return this.known.get(key) ?? null;
  }

  private prove(state: number[]): RepeatingMoves | null {
    const { system, variable, period } = this;
    this.work += system.terms;
    let steadyFrom = 0;
    /** The expression's intercept, if it is eventually linear in k with this slope. */
    const settled = (expression: Expression, slope = 0): number | null => {
      const far = eventual(expression, { state, variable, stride: period });
      if (!far || far.terms.length > 2 || (far.terms[1] ?? 0) !== slope) return null;
      steadyFrom = Math.max(steadyFrom, far.from);
      return far.terms[0];
    };
    for (const { guard, updates } of system.commands) {
      const enabled = settled(guard);
      if (enabled === null) return null;
      for (const { weight, assignments } of enabled ? updates : []) {
        const rate = settled(weight);
        if (rate === null) return null;
        if (
          rate !== 0 &&
          assignments.some((set) => settled(set.value, set.variable === variable ? period : 0) === null)
        )
          return null;
      }
    }
    const level = state[variable] + steadyFrom * period;
    if (level > MAX_VALUE / 2) return null;
    const moves = movesFrom(system, state.with(variable, level));
    this.work += moves.length * state.length;
    return {
      from: Math.max(level - period + 1, 0),
      moves: moves.map(({ to, rate }) => ({ to, step: to[variable] - level, rate })),
    };
  }
}
