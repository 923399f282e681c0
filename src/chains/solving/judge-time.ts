import { sum } from '#math/grid';
import { type Expression, eachPart, readBy } from '../program/expression';
import type { Quantity } from '../system/quantities';
import type { System } from '../system/system';
import { type AnyStage, AT_EDGE, axesOf, FLAT, hasSettled, isPrecise, unsettled } from './checks';
import { decisive, type Ray } from './rays';
import { hasOneUnbounded, NoSteadyState, nameOf } from './refusals';
import { extrapolated, finalPower, sizesAlong } from './tails';
import { ABSOLUTE, type Judge, MAX_BOUNDARY, type TruncatedResult } from './truncation';

/** The least probability that `Evolution` resolves. */
const RESOLVED = { continuous: 1e-30, discrete: 1e-60 };
/** A chain explodes if its speed grows as a power of its distance above 1. The margin spares n log n. */
const EXPLOSIVE_POWER = 1.2;

/** Whether it has a power, or a product of variables. */
function mayBeSteep(expression: Expression): boolean {
  let steep = false;
  eachPart(expression, (part) => {
    if (part.kind !== 'apply') return;
    const varying = part.operands.filter((operand) => readBy(operand, 'variable').length > 0);
    steep ||= part.operators.includes('pow') || (part.operators.includes('*') && varying.length > 1);
  });
  return steep;
}

function explodes(system: System, ray: Ray): boolean {
  if (system.discrete || !hasOneUnbounded(system)) return false;
  const rates = ray.probes
    .map(decisive)
    .map((drift) => (drift?.escapes ? Math.log(drift.out - drift.back) : Number.NaN));
  return finalPower(ray, rates) > EXPLOSIVE_POWER;
}

/** Whether the states beyond the truncation add too little to the quantity's means to matter. */
function tailVanishes(stage: AnyStage, quantity: Quantity, means: number[], resolved: number): boolean {
  const allowed = Math.log(AT_EDGE * Math.max(...means.map(Math.abs)) + ABSOLUTE);
  return axesOf(stage).every(({ ray, name, atEdge }) => {
    const sizes = sizesAlong(ray, quantity, ({ open }) => open);
    if (explodes(stage.space.system, ray) && finalPower(ray, sizes) > FLAT) {
      throw new NoSteadyState(
        'too-large',
        `The chain is explosive: its rates grow ever faster, so ${name} can become infinite in a finite time, and ${nameOf(quantity)} has no finite mean. Ask for a probability, or give ${name} a range.`,
      );
    }
    if (extrapolated(ray, Math.max(atEdge, resolved)).every((log, i) => log + sizes[i] <= allowed)) return true;
    if (atEdge <= resolved) {
      throw new NoSteadyState(
        'too-large',
        `The mean of ${nameOf(quantity)} cannot be found: it grows so fast in ${name} that states too unlikely to follow could decide it. Ask about something that grows more slowly, or about an earlier time.`,
      );
    }
    stage.extend(ray.direction, 0);
    return false;
  });
}

/** Judges a question about a finite time. Its values are those of each quantity in turn, at one time after another. */
export function judgeOfTime(quantities: Quantity[]): Judge<TruncatedResult> {
  const means = quantities.filter(({ terms }) => terms.some(({ type }) => type !== 'bool'));
  // A tail that has vanished stays so, although a larger truncation no longer resolves it.
  let doubtful: Quantity[] | undefined;
  return {
    asked: null,
    verdict(stage) {
      const { commands, discrete } = stage.space.system;
      const { values, boundary } = stage.now;
      const resolved = RESOLVED[discrete ? 'discrete' : 'continuous'];
      const rates = commands.flatMap(({ updates }) => updates.map(({ weight }) => weight));
      const valuesOf = (quantity: Quantity): number[] =>
        values.filter((_, i) => quantities[i % quantities.length] === quantity);
      doubtful ??= means.filter(({ terms }) => [...rates, ...terms].some(mayBeSteep));
      const small = sum(boundary) <= MAX_BOUNDARY;
      if (small || hasOneUnbounded(stage.space.system))
        doubtful = doubtful.filter((quantity) => !tailVanishes(stage, quantity, valuesOf(quantity), resolved));
      if (!small || doubtful.length > 0 || !hasSettled(stage) || !isPrecise(stage, resolved)) return undefined;
      return { basis: means.length > 0 ? 'settled' : 'bounded' };
    },
    refusal: (stage) =>
      unsettled(
        stage,
        'It can cross the truncation within this time. Ask about an earlier time, or give the unbounded variables a range.',
      ),
  };
}
