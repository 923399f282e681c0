import { sum } from '#math/grid';
import { poissonAtLeast, poissonAtMost, poissonTerm } from '#math/poisson';
import type { Pareto, SizeShape } from './shapes';

/** A distribution of sizes with mean 1, by its partial moments. Each side is computed by itself, so neither cancels. */
export interface SizeLaw {
  /** All that matters lies between these. They are equal for a constant size. */
  least: number;
  most: number;
  /** E[S^power; S ≤ x], for a whole power. */
  upTo(power: number, x: number): number;
  /** E[S^power; S > x]. */
  over(power: number, x: number): number;
  density(x: number): number;
}

const constant: SizeLaw = {
  least: 1,
  most: 1,
  upTo: (_, x) => Number(x >= 1),
  over: (_, x) => Number(x < 1),
  density: () => 0,
};

/** A mixture of Erlang distributions with the same number of stages. */
function erlangMixture(stages: number, parts: { share: number; rate: number }[]): SizeLaw {
  const moment = (power: number, rate: number): number =>
    power === 0 ? 1 : ((stages + power - 1) / rate) * moment(power - 1, rate);
  const mixed = (term: (rate: number) => number): number => sum(parts.map(({ share, rate }) => share * term(rate)));
  const rates = parts.map(({ rate }) => rate);
  // Beyond these lies less than 1e-15 of the jobs, and of each moment that is used.
  const reach = 10 * Math.sqrt(stages);
  return {
    least: Math.max(stages - reach, (stages / Math.E) * 1e-15 ** (1 / stages)) / Math.max(...rates),
    most: (stages + reach + 80) / Math.min(...rates),
    upTo: (power, x) => mixed((rate) => moment(power, rate) * poissonAtLeast(stages + power, rate * x)),
    over: (power, x) => mixed((rate) => moment(power, rate) * poissonAtMost(stages + power - 1, rate * x)),
    density: (x) => mixed((rate) => rate * poissonTerm(stages - 1, rate * x)),
  };
}

function boundedPareto({ alpha, spread }: Pareto): SizeLaw {
  const end = Math.log(spread);
  const scale = alpha / -Math.expm1(-alpha * end);
  /** E[U^power; from < ln U ≤ to], where U is the size over the least. */
  const between = (power: number, from: number, to: number): number => {
    const exponent = power - alpha;
    return (
      scale * Math.exp(exponent * from) * (exponent === 0 ? to - from : Math.expm1(exponent * (to - from)) / exponent)
    );
  };
  const least = 1 / between(1, 0, end);
  const place = (x: number): number => Math.min(Math.max(Math.log(x / least), 0), end);
  return {
    least,
    most: least * spread,
    upTo: (power, x) => least ** power * between(power, 0, place(x)),
    over: (power, x) => least ** power * between(power, place(x), end),
    density: (x) => (x < least || x > least * spread ? 0 : (scale / x) * (x / least) ** -alpha),
  };
}

export function sizeLawOf(shape: SizeShape): SizeLaw {
  switch (shape.kind) {
    case 'constant':
      return constant;
    case 'exponential':
      return erlangMixture(1, [{ share: 1, rate: 1 }]);
    case 'erlang':
      return erlangMixture(shape.stages, [{ share: 1, rate: shape.stages }]);
    case 'hyperexponential': {
      const root = Math.sqrt((shape.scv - 1) / (shape.scv + 1));
      const rare = 1 / ((shape.scv + 1) * (1 + root));
      return erlangMixture(
        1,
        [1 - rare, rare].map((share) => ({ share, rate: 2 * share })),
      );
    }
    case 'pareto':
      return boundedPareto(shape);
  }
}

/** E[S^power] of a shape with mean 1. */
export function momentOf(shape: SizeShape, power: number): number {
  const law = sizeLawOf(shape);
  return law.upTo(power, 1) + law.over(power, 1);
}
