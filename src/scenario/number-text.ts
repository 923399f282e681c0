import { brief, type Count, type NumberRule, SMALLEST } from '#framework';
import { calculated } from '#framework/arithmetic';
import { AMBIGUOUS, parseNumber } from '#text/parse-number';

export const ANY_NUMBER: NumberRule = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, slider: { min: 0, max: 1 } };

/** The values that a rule allows, in words: "a whole number of 1 or more". */
function describeRule(rule: NumberRule): string {
  const noun = rule.integer ? 'a whole number' : 'a number';
  const above = rule.aboveMin || rule.min === SMALLEST;
  const low = rule.min === SMALLEST ? '0' : brief(rule.min);
  const hasLow = rule.min > -1e15;
  const hasHigh = rule.max < 1e15;
  const lower = above ? `above ${low}` : `of ${low} or more`;
  const upper = rule.belowMax ? `below ${brief(rule.max)}` : `of at most ${brief(rule.max)}`;
  const range =
    hasLow && hasHigh && !above && !rule.belowMax
      ? `from ${low} to ${brief(rule.max)}`
      : [hasLow && lower, hasHigh && upper].filter(Boolean).join(' and ');
  return `${noun} ${range}`.trim() + (rule.infinite ? ', or "inf"' : '');
}

export interface Fault {
  message: string;
  tooLarge?: boolean;
}

/** What is wrong with a value under a rule, or null. `name` starts the sentence. */
export function numberFault(rule: NumberRule, value: unknown, name: string): Fault | null {
  if (value === 'inf' && rule.infinite) return null;
  if (typeof value !== 'number' || Number.isNaN(value)) {
    const quoted = typeof value === 'string' && typeof parseNumber(value) === 'number';
    return { message: `${name} must be ${describeRule(rule)}${quoted ? ', written without quotes' : ''}.` };
  }
  const tooLow = rule.aboveMin ? value <= rule.min : value < rule.min;
  const tooHigh = rule.belowMax ? value >= rule.max : value > rule.max;
  if ((tooLow && rule.min === SMALLEST && value > 0) || (tooHigh && rule.max >= 1e15 && !rule.integer)) {
    return { message: `${name} must be between ${brief(rule.min)} and ${brief(rule.max)}. Choose another unit.` };
  }
  if (rule.limit !== undefined && value > rule.limit && (!rule.integer || Number.isInteger(value))) {
    return { message: `${name} is past the limit of ${brief(rule.limit)}. Lower it.`, tooLarge: true };
  }
  if (tooLow || tooHigh || (rule.integer && !Number.isInteger(value))) {
    return { message: `${name} must be ${describeRule(rule)}, not ${value}.` };
  }
  return null;
}

/** Reads a typed number under a rule: its value, or why it cannot be used. */
export function readNumber(rule: NumberRule, typed: string, name: string): { value: Count } | Fault {
  const text = typed.trim();
  if (AMBIGUOUS.test(text)) {
    return {
      message: `${name}: write ${text.replace(',', '')} or ${text.replace(',', '.')}, as “${text}” can mean either.`,
    };
  }
  const value = calculated(text);
  return numberFault(rule, value, name) ?? { value: value as Count };
}
