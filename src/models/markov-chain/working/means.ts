import type { ChainLongRun, Quantity } from '#chains';
import { type Path, unlessRefused } from '#framework';
import { calc, named, sumOf } from '#framework/working';
import { type Context, hasSteadyState } from './context';
import type { Listing } from './listing';

/** A longer sum is not written out: only its value is shown. */
const MAX_SUMMED = 2000;
const MAX_SHOWN = 8;

interface About {
  measure: Path;
  tag: string;
}

/** A mean under π, as its sum over the states where there is a list of them. */
export function writeMean(
  { sheet }: Context,
  longRun: ChainLongRun,
  listing: Listing | undefined,
  { quantity, probability }: { quantity: Quantity; probability: boolean },
  about: About,
): void {
  const symbol = probability ? '\\Pr(A)' : '\\bar r';
  if (!listing || listing.size > MAX_SUMMED) {
    const mean = unlessRefused(() => longRun.mean(quantity));
    if (mean !== null)
      sheet.let(symbol, named(probability ? '\\sum_{i \\in A} \\pi_i' : '\\sum_i \\pi_i\\, r_i', mean), about);
    return;
  }
  const terms = Array.from({ length: listing.size }, (_, position) => listing.at(position)).flatMap((state) => {
    const [fraction, value] = [longRun.probabilities[state], quantity.at(listing.space.stateAt(state))];
    if (value === 0 || (fraction === 0 && !probability)) return [];
    return probability ? [named('\\pi_i', fraction)] : [calc`${named('\\pi_i', fraction)} * ${named('r_i', value)}`];
  });
  sheet.let(symbol, sumOf(probability ? '_{i \\in A}' : '_i', terms), about);
}

export function writeMeans(context: Context, longRun: ChainLongRun, listing: Listing | undefined): void {
  const { sheet, system } = context;
  sheet.step(
    hasSteadyState(context) ? 'Steady-state means' : 'Long-run averages',
    'The probability of a set $A$ of states is the sum of their $\\pi_i$. The mean of a reward or a variable weights its ' +
      'value $r_i$ in each state by $\\pi_i$.',
  );
  const groups = {
    rewards: system.rewards.map(({ name, rate }) => ({ quantity: rate, tag: `Reward “${name}”` })),
    labels: system.labels.map((quantity) => ({ quantity, tag: `Label “${quantity.name}”` })),
    means: system.values.map((quantity) => ({ quantity, tag: `Variable ${quantity.name}` })),
  };
  for (const [measure, items] of Object.entries(groups)) {
    for (const [k, { quantity, tag }] of items.slice(0, MAX_SHOWN).entries()) {
      writeMean(
        context,
        longRun,
        listing,
        { quantity, probability: measure === 'labels' },
        { measure: `${measure}.${k}`, tag },
      );
    }
  }
}
