import type { NumberParameter } from './parameter';

/** Rates and times stay within these, so that their products and ratios fit a double with room to spare. */
export const SMALLEST = 1e-30;
export const LARGEST = 1e30;

type Declaration = Pick<NumberParameter, 'label' | 'default' | 'slider'> & Partial<NumberParameter>;

/** A positive rate. Pass `min: 0` to allow none. */
export function rate(declaration: Declaration): NumberParameter {
  return { kind: 'number', min: SMALLEST, max: LARGEST, dimension: 'rate', ...declaration };
}

/** A positive length of time. Pass `min: 0` to allow none. */
export function duration(declaration: Declaration): NumberParameter {
  return { kind: 'number', min: SMALLEST, max: LARGEST, dimension: 'time', ...declaration };
}

/** A mean time between events, whose field takes their rate too. */
export function meanTime(declaration: Declaration): NumberParameter {
  return duration({ takesRate: true, ...declaration });
}

export function probability(declaration: Omit<Declaration, 'slider'> & Partial<Declaration>): NumberParameter {
  return { kind: 'number', min: 0, max: 1, slider: { min: 0, max: 1 }, ...declaration };
}

/** The level q of a quantile. */
export function quantileLevel(declaration: Partial<Declaration> = {}): NumberParameter {
  return probability({
    label: 'Quantile level',
    symbol: 'q',
    help: 'A level of 0.9 asks for the 90th percentile: the time that nine customers in ten do not exceed.',
    default: 0.9,
    min: 1e-6,
    belowMax: true,
    limit: 0.999999999,
    slider: { min: 0.5, max: 0.999 },
    ...declaration,
  });
}

/** A whole number from 1. */
export function count(declaration: Declaration): NumberParameter {
  return { kind: 'number', min: 1, max: Number.MAX_SAFE_INTEGER, integer: true, ...declaration };
}

/** A number with no unit, from 0. */
export function ratio(declaration: Declaration): NumberParameter {
  return { kind: 'number', min: 0, max: LARGEST, ...declaration };
}

/** A choice among the items of a list. */
export function itemOption(label: string, itemOf: string, most: number): NumberParameter {
  return { ...count({ label, default: 1, max: most, slider: { min: 1, max: most } }), itemOf };
}
