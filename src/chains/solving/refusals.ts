import { Refusal } from '#framework';
import { quoted } from '#text/shorten';
import { withCommas } from '#text/with-commas';
import type { Quantity } from '../system/quantities';
import type { System } from '../system/system';
import type { NamedTruncation } from './long-run';
import type { Direction } from './thresholds';

/** A refusal whose cause lies in the chain, not in its size. A simulation's averages would mean nothing either. */
export class NoSteadyState extends Refusal {}

export const NO_DRIFT = 'With no drift it wanders ever further and has no steady state';

export function nameOf({ name }: Quantity): string {
  return name ? quoted(name) : 'the quantity asked for';
}

export function placesOf(truncations: NamedTruncation[]): string {
  return truncations
    .slice(0, 5)
    .map(({ name, at }) => `${name} = ${withCommas(at)}`)
    .join(', ');
}

export function pointOf({ variables }: System, direction: Direction, distance: number): string {
  const values = variables.flatMap(({ name, start }, v) =>
    direction[v] ? [{ name, at: start + direction[v] * distance }] : [],
  );
  return placesOf(values);
}

export function hasOneUnbounded({ variables }: System): boolean {
  return variables.filter(({ unbounded }) => unbounded).length === 1;
}

/** With `calmNearStart`, the chain seldom leaves the truncation, so a simulation would not see what lies beyond. */
export function tooFar(
  system: System,
  direction: Direction,
  distance: number,
  maxStates: number,
  calmNearStart: boolean,
): Refusal {
  return new (calmNearStart ? NoSteadyState : Refusal)(
    'too-large',
    `The answer can depend on what the chain does as far out as ${pointOf(system, direction, distance)}. A truncation cannot reach that far within the limit of ${withCommas(maxStates)} states. Use smaller numbers in the rules and the questions.`,
  );
}

export function mayBeInfinite(quantity: Quantity, variable: string): Refusal {
  return new NoSteadyState(
    'too-large',
    `The mean of ${nameOf(quantity)} may be infinite: in the tail of ${variable}, the probabilities fall too slowly to offset its large values. Ask about something that grows more slowly, or give ${variable} a range.`,
  );
}
