import type { Work } from '#framework';
import { BandedChain } from '#math/banded-chain';

// Two queues with jockeying, in units of 1/μ. By symmetry a state is the total n and the length of the shorter queue.
// Jockeying keeps both servers busy once n is large, and the total is then exactly that of M/M/2: it falls off as ρ^n.
// So only the totals up to that point are solved as a chain, and their number does not grow as the load nears 1.

export interface TwoQueues {
  waste: number;
  /** The mean number waiting, in both queues. */
  waiting: number;
}

/** The greatest total that must be solved for nine digits: beyond it, either the total or an idle server is too rare. */
export function levelsNeeded(rho: number, alpha: number): number {
  // At a total n, the difference between the queues has a variance of at most n + 2/α, and a server idles when it is n.
  return Math.ceil(Math.min(4 - 24 / Math.log(rho), 12 + Math.hypot(22, 6.8 / Math.sqrt(alpha))));
}

/** The states of all the totals below n come first. */
function stateOf(n: number, one: number): number {
  return Math.floor((n + 1) ** 2 / 4) + Math.min(one, n - one);
}

function chainUpTo(top: number, rho: number, alpha: number): BandedChain {
  const width = Math.floor(top / 2) + 2;
  const chain = new BandedChain(stateOf(top + 1, 0), width, width);
  for (let n = 0; n <= top; n++) {
    for (let short = 0; 2 * short <= n; short++) {
      const from = stateOf(n, short);
      for (let side = 0; side < 2; side++) {
        const length = side === 0 ? short : n - short;
        if (n < top) chain.add(from, stateOf(n + 1, length + 1), rho);
        if (length > 0) chain.add(from, stateOf(n - 1, length - 1), 1);
        if (length > 1) chain.add(from, stateOf(n, length - 1), alpha * (length - 1));
        // An arrival at the top is paired with a departure, half the time from the other queue. Blocking it instead
        // would leave the queues too even at the top, and that error decays slowly.
        if (n === top && length > 0) chain.add(from, stateOf(n, length - 1), rho / 2);
      }
    }
  }
  return chain;
}

export function solveTwoQueues(rho: number, alpha: number, top: number, work: Work): TwoQueues {
  const pi = chainUpTo(top, rho, alpha).stationary((fraction) => work.progress(fraction));
  let [waste, waiting, atTop] = [0, 0, 0];
  for (let n = 2; n <= top; n++) {
    atTop = 0;
    for (let state = stateOf(n, 0); state < stateOf(n + 1, 0); state++) atTop += pi[state];
    waste += pi[stateOf(n, 0)];
    waiting += (n - 2) * atTop + pi[stateOf(n, 0)];
  }
  const beyond = (atTop * rho) / (1 - rho);
  return { waste: waste / (1 + beyond), waiting: (waiting + beyond * (top - 2 + 1 / (1 - rho))) / (1 + beyond) };
}
