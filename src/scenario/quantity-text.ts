import { brief, type Count, type Dimension, type NumberRule } from '#framework';
import { calculated } from '#framework/arithmetic';
import { type Fault, numberFault, readNumber } from './number-text';
import { converted, UNIT_IDS, type Unit, unitSpelled, withoutRoundingError, withUnitText } from './units';

const MAX_QUANTITY_LENGTH = 64;
/** What is counted: "calls", "new orders". */
const THINGS = String.raw`\p{L}{3,}(?:[ -]\p{L}{3,})*`;
const TIME = new RegExp(
  String.raw`^(?<amount>.*?[\d.,)²])\s*(?<word>[a-z]+)\.?(?: each|(?: ?/ ?| per | an? )(?<things>${THINGS}))?$`,
  'iu',
);
const RATE = new RegExp(
  String.raw`^(?<amount>.*?[\d.,)²])(?: (?<things>${THINGS}))?? ?(?:/ ?|(?:per|an?|every|each|in) (?<span>[\d.]+)? ?)(?<word>[a-z]+)\.?$`,
  'iu',
);
/** Dropping one of these would change the number. */
const MULTIPLE = /^(dozen|hundred|thousand|lakh|crore|mil|mio|mln|million|billion|kilo|mega)s?$/i;

interface Quantity {
  amount: string;
  dimension: Dimension;
  unit: Unit;
  /** The number of units in which a rate's amount is counted: 10 in "3 every 10 min". */
  span: number;
  /** Its unit is squared, as a variance's is. */
  squared: boolean;
}

/** `4 min`, `4 min per call`, `12/h`, `12 calls an hour`, `3 every 10 min`. Null if the text names no unit. */
function splitQuantity(typed: string): Quantity | null {
  if (typed.length > MAX_QUANTITY_LENGTH) return null;
  const whole = typed.trim().replace(/\s+/g, ' ');
  const text = whole.replace(/(?<=\p{L}) ?(\^ ?2|²|squared)$/u, '');
  for (const [dimension, pattern] of [
    ['rate', RATE],
    ['time', TIME],
  ] as const) {
    const { amount, word = '', things = '', span = 1 } = pattern.exec(text)?.groups ?? {};
    const unit = unitSpelled(word);
    const plain = !things.split(/[ -]/).some((thing) => MULTIPLE.test(thing) || unitSpelled(thing));
    if (unit && plain && Number(span) > 0)
      return { amount, dimension, unit, span: Number(span), squared: text !== whole };
  }
  return null;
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

/** Reads a typed number, with or without a unit, in the scenario's unit. A mean time typed for a rate is inverted, and so is a rate typed for a mean time. */
export function readQuantity(rule: NumberRule, typed: string, name: string, unit: Unit | undefined): Read | Fault {
  const quantity = splitQuantity(typed);
  if (!quantity && rule.dimension && calculated(typed) === null && /\d\s*\/?\s*(?!e[+-]?\d*$)\p{L}/iu.test(typed)) {
    const example = rule.dimension === 'rate' ? '“12/h” or “12 calls an hour”' : '“4 min” or “50 ms”';
    return { message: `${name} must be a number, alone or with a unit, as in ${example}.` };
  }
  if (!quantity) return readNumber(rule, typed, name);
  if (!rule.dimension) return { message: `${name} has no unit. Type the number alone.` };
  if (!unit) return { message: `${name} has a unit, so name the scenario's unit of time: ${UNIT_IDS.join(', ')}.` };
  if (rule.dimension === 'time' && quantity.dimension === 'rate' && !rule.takesRate) {
    return { message: `${name} is a length of time, not a rate. Write it as “4 ${quantity.unit}”.` };
  }
  if (quantity.squared && !rule.squared) return { message: `${name} is no variance. Leave out the square.` };
  const reciprocal = rule.dimension !== quantity.dimension;
  if (rule.dimension === 'rate' && reciprocal && quantity.amount.includes('/')) {
    const { amount, unit: word } = quantity;
    return {
      message: `${name}: “${amount} ${word}” can be a rate or a time. Write ${amount}/${word} for the rate, or the mean time as a decimal.`,
    };
  }
  const counted = calculated(quantity.amount);
  if (typeof counted !== 'number') return readNumber(rule, quantity.amount, name);
  const amount = counted / quantity.span;
  const other = quantity.dimension === 'time' ? 'mean time' : 'rate';
  if (reciprocal && amount <= 0) return { message: `${name}: a ${other} must be above 0.` };

  const inUnit = converted(amount, quantity.dimension, quantity.unit, unit);
  const value = rule.squared
    ? converted(inUnit, 'time', quantity.unit, unit)
    : reciprocal
      ? withoutRoundingError(1 / inUnit)
      : inUnit;
  const power = rule.squared ? '²' : '';
  const given = withUnitText(brief(amount, 6), quantity.dimension, quantity.unit) + power;
  const understood = `${reciprocal ? `A ${other} of ${given}` : given} is ${withUnitText(brief(value), rule.dimension, unit)}${power}.`;
  return numberFault(rule, value, name) ?? { value, ...((reciprocal || quantity.unit !== unit) && { understood }) };
}
