import { Fault, inWords } from '../fault';
import { applied, type Expression, literal } from '../program/expression';
import type { DeclaredReward } from '../program/program';
import { compile, type Evaluate } from './compile';
import type { ConstantValues } from './constants';
import type { Stepper } from './stepper';
import { describeState } from './variables';

/** A function of the state: a condition, a variable, or a reward. */
export interface Quantity {
  name: string;
  at: Evaluate;
  /** The folded expressions that it adds up, each perhaps times the rate of an action. */
  terms: Expression[];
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

function earnings({ name, items }: DeclaredReward, constants: ConstantValues, stepper: Stepper): Quantity {
  const terms = items.map(({ guard, value }) => constants.fold(applied('?', [guard, value, literal(0)], 'double')));
  const amounts = terms.map(compile);
  const at: Evaluate = (state) => {
    let total = 0;
    for (let i = 0; i < items.length; i++) {
      const amount = amounts[i](state);
      if (amount === 0) continue;
      const { action } = items[i];
      const frequency = action === undefined ? 1 : stepper.frequency(action, state);
      if (frequency === 0) continue;
      if (!Number.isFinite(amount)) {
        throw new Fault(
          items[i].at,
          `In the state (${describeState(stepper, state)}), this reward is ${inWords(amount)}. Tighten its condition.`,
        );
      }
      total += amount * frequency;
    }
    return total;
  };
  return { name, at, terms };
}

export function rewardOf(declared: DeclaredReward, constants: ConstantValues, stepper: Stepper): Reward {
  const items = declared.items.filter(({ action }) => action === undefined);
  return {
    name: declared.name,
    rate: earnings(declared, constants, stepper),
    held: earnings({ ...declared, items }, constants, stepper),
  };
}
