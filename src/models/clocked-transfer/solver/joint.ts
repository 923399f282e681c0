import { poissonTails, poissonTerms } from '#math/poisson';
import { type Chain, stateProbabilities } from './chain';
import { meanPotentialServices } from './stability';

/** The probability of x events in the primary system and y in the secondary queue. */
export type Joint = (x: number, y: number) => number;

/** Π(x, y, 0⁺) in the steady state (Eq. 3.5), for y up to `maxY`. */
export function jointAfterTick(chain: Chain, maxY: number): Joint {
  const p = stateProbabilities(chain, chain.N + maxY + 1);
  return (x, y) => (y === 0 || x === chain.N ? p[x + y] : 0);
}

/** Π(x, y, t) in the steady state, for y up to `maxY`: Eq. 3.6 with the period cut short at t. */
export function jointAt(chain: Chain, t: number, maxY: number): Joint {
  const { system, N } = chain;
  const start = jointAfterTick(chain, maxY);
  const services = meanPotentialServices({ ...system, period: t });
  const [d, atLeast] = [poissonTerms(services, N + 1), poissonTails(services, N + 1)];
  const g = poissonTerms(system.lambda * t, maxY + 1);
  return (x, y) => {
    const falls = (i: number): number => (x === 0 ? atLeast[i] : d[i - x]);
    let total = 0;
    for (let i = x; i < N; i++) total += start(i, 0) * falls(i) * g[y];
    for (let j = 0; j <= y; j++) total += start(N, j) * falls(N) * g[y - j];
    return total;
  };
}
