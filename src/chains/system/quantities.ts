import { Fault, inWords } from '../fault';
import { applied, type Expression, literal, TRUE } from '../program/expression';
import type { DeclaredReward } from '../program/program';
import { compile, type Evaluate, type State } from './compile';
import type { ConstantValues } from './constants';
import { addLogarithms, compileLogarithm, type Logarithm, logarithm } from './logarithms';
import type { Stepper } from './stepper';
import { describeState } from './variables';

/** A function of the state: a condition, a variable, or a reward. */
export interface Quantity {
  name: string;
  at: Evaluate;
  /** The folded expressions that it adds up. */
  terms: Expression[];
  /** What a term is multiplied by: the rate of its action. It is 1 if missing. */
  factor?(term: number, state: State): number;
}

export interface Reward {
  name: string;
  /** The reward per unit of time or per step: state rewards plus transition rewards. */
  rate: Quantity;
  /** The state rewards alone. */
  held: Quantity;
}

export function quantityOf(name: string, folded: Expression): Quantity {
  return { name, at: compile(folded), terms: [folded] };
}

/** 1 in every state. */
export const ALWAYS = quantityOf('', TRUE);

function earnings({ name, items }: DeclaredReward, constants: ConstantValues, stepper: Stepper): Quantity {
  const terms = items.map(({ guard, value }) => constants.fold(applied('?', [guard, value, literal(0)], 'double')));
  const amounts = terms.map(compile);
  const factor = (term: number, state: State): number => {
    const { action } = items[term];
    return action === undefined ? 1 : stepper.frequency(action, state);
  };
  const at: Evaluate = (state) => {
    let total = 0;
    for (let i = 0; i < items.length; i++) {
      const amount = amounts[i](state);
      if (amount === 0) continue;
      const frequency = factor(i, state);
      if (frequency === 0) continue;
      if (!Number.isFinite(amount)) {
        const where = `In the state (${describeState(stepper, state)}), this reward is`;
        throw Number.isFinite(compileLogarithm(terms[i])(state).log)
          ? new Fault(items[i].at, `${where} too large for double precision. Make it grow more slowly.`, 'too-large')
          : new Fault(items[i].at, `${where} ${inWords(amount)}. Tighten its condition.`);
      }
      total += amount * frequency;
    }
    return total;
  };
  return { name, at, terms, factor };
}

export function rewardOf(declared: DeclaredReward, constants: ConstantValues, stepper: Stepper): Reward {
  const items = declared.items.filter(({ action }) => action === undefined);
  return {
    name: declared.name,
    rate: earnings(declared, constants, stepper),
    held: earnings({ ...declared, items }, constants, stepper),
  };
}

/** The quantity through its logarithm, for states in which it would overflow. */
export function logarithmOf({ terms, factor }: Quantity): (state: State) => Logarithm {
  const parts = terms.map(compileLogarithm);
  return (state) =>
    parts.reduce((total, part, i) => {
      const { sign, log } = part(state);
      const times = sign === 0 ? 0 : (factor?.(i, state) ?? 1);
      return times === 0 ? total : addLogarithms(total, { sign, log: log + Math.log(times) });
    }, logarithm(0));
}
