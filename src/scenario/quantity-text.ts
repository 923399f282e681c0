import { brief, type Count, type Dimension, type NumberRule } from '#framework';
import { parseNumber } from '#text/parse-number';
import { type Fault, numberFault, readNumber } from './number-text';
import { converted, UNIT_IDS, type Unit, unitSpelled, withUnitText } from './units';

const MAX_QUANTITY_LENGTH = 64;
const WITH_UNIT = /^(.*?[\d.,])\s*(\/|per\s|an?\s)?\s*([a-z]+)\.?$/i;

interface Quantity {
  amount: string;
  dimension: Dimension;
  unit: Unit;
}

/** `4 min`, `12/h`, `12 per hour`, `12 an hour`. Null if the text names no unit. */
function splitQuantity(typed: string): Quantity | null {
  const [, amount, per, word] = (typed.length <= MAX_QUANTITY_LENGTH && WITH_UNIT.exec(typed.trim())) || [];
  const unit = word === undefined ? undefined : unitSpelled(word);
  return unit ? { amount, dimension: per ? 'rate' : 'time', unit } : null;
}

/** The unit that a text names. A scenario without a unit adopts it. */
export function unitTyped(typed: string): Unit | undefined {
  return splitQuantity(typed)?.unit;
}

export interface Read {
  value: Count;
  /** Explains a conversion: "A mean time of 4 min is 0.25/min." */
  understood?: string;
}

/** Reads a typed number, with or without a unit, in the scenario's unit. A mean time typed for a rate is inverted. */
export function readQuantity(rule: NumberRule, typed: string, name: string, unit: Unit | undefined): Read | Fault {
  const quantity = splitQuantity(typed);
  if (!quantity) return readNumber(rule, typed, name);
  if (!rule.dimension) return { message: `${name} has no unit. Type the number alone.` };
  if (!unit) return { message: `${name} has a unit, so name the scenario's unit of time: ${UNIT_IDS.join(', ')}.` };
  if (rule.dimension === 'time' && quantity.dimension === 'rate') {
    return { message: `${name} is a length of time, not a rate. Write it as “4 ${quantity.unit}”.` };
  }
  const reciprocal = rule.dimension !== quantity.dimension;
  if (reciprocal && quantity.amount.includes('/')) {
    const { amount, unit: word } = quantity;
    return {
      message: `${name}: “${amount} ${word}” can be a rate or a time. Write ${amount}/${word} for the rate, or the mean time as a decimal.`,
    };
  }
  const amount = parseNumber(quantity.amount);
  if (typeof amount !== 'number') return readNumber(rule, quantity.amount, name);
  if (reciprocal && amount <= 0) return { message: `${name}: a mean time must be above 0.` };

  const inUnit = converted(amount, quantity.dimension, quantity.unit, unit);
  const value = reciprocal ? 1 / inUnit : inUnit;
  const given = withUnitText(brief(amount, 6), quantity.dimension, quantity.unit);
  const understood = `${reciprocal ? `A mean time of ${given}` : given} is ${withUnitText(brief(value), rule.dimension, unit)}.`;
  return numberFault(rule, value, name) ?? { value, ...((reciprocal || quantity.unit !== unit) && { understood }) };
}
