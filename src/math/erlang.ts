import { meanDecay } from './decay';
import { clamp } from './grid';
import { integrate } from './quadrature';

/**
 * Erlang's loss formula (Erlang B): the blocking probability of M/M/c/c. `offered` is the offered load a = λ/μ.
 *
 * 1/B = 1 + c/a + c(c − 1)/a² + … has only positive terms, so nothing cancels. Within about 50√c terms it either
 * converges or overflows, and in that case B is zero to double precision.
 */
export function erlangB(servers: number, offered: number): number {
  let inverse = 1;
  for (let busy = servers, term = 1; busy > 0 && inverse < Number.POSITIVE_INFINITY; busy--) {
    const ratio = busy / offered;
    term *= ratio;
    inverse += term;
    // The ratios decrease, so a geometric series bounds the remaining terms.
    if (term * ratio < 1e-17 * (1 - ratio) * inverse) break;
  }
  return 1 / inverse;
}

/** Erlang's delay formula (Erlang C): the probability that an arrival waits in M/M/c, or 1 if that is unstable. */
export function erlangC(servers: number, offered: number): number {
  if (offered >= servers) return 1;
  const B = erlangB(servers, offered);
  // c − a is exact near the limit, where 1 − a/c is not.
  return (servers * B) / (servers - offered + offered * B);
}

/** The density is integrated until it has fallen to e to this power of its peak. */
const NEGLIGIBLE_LOG = -40;

/**
 * M/M/c+M (Erlang A), for c ≥ 1 and θ > 0: the fractions of all arrivals that start service within `t`, that ever do,
 * and that have to wait.
 *
 * The wait of a customer who would never abandon has the density λ P(c − 1 present) exp(λ(1 − e^(−θx))/θ − cμx), by
 * Baccelli and Hebuterne. Integrating it costs the same however long the queue is, as a sum over the states would not.
 */
export function erlangA(
  { lambda, mu, theta, c }: Record<'lambda' | 'mu' | 'theta' | 'c', number>,
  t: number,
): { within: number; served: number; waits: number } {
  // Times e^(−θx), for the customer's own patience, the density is log-concave. It is taken relative to its peak.
  const rate = c * mu + theta;
  const excess = Math.max(lambda / rate - 1, 0);
  const mode = Math.log1p(excess) / theta;
  const atPeak = Math.min(lambda, rate);
  const logDensity = (u: number): number => {
    const x = theta * u;
    // Near 0, 1 − meanDecay(x) would lose its digits.
    const decayed = Math.abs(x) < 1e-4 ? x * (1 / 2 - x * (1 / 6 - x / 24)) : 1 - meanDecay(x);
    return u * (atPeak - rate - atPeak * decayed);
  };
  const reach = (sign: number, most: number): number => {
    let u = 1 / rate;
    while (u < most && logDensity(sign * u) > NEGLIGIBLE_LOG) u *= 2;
    return sign * Math.min(u, most);
  };
  const area = (from: number, to: number): number =>
    to > from ? lambda * integrate((u) => Math.exp(logDensity(u)), [from, (from + to) / 2, to], 1e-9) : 0;
  const [from, to] = [reach(-1, mode), reach(1, Number.POSITIVE_INFINITY)];
  const cut = clamp(t - mode, from, to);
  const inTime = area(from, cut);
  const servedLater = inTime + area(cut, to);
  const logPeak = (rate / theta) * (excess - Math.log1p(excess));
  const lastFree = Math.exp(-logPeak);
  const free = Math.exp(-logPeak - Math.log(erlangB(c - 1, lambda / mu)));
  if (free === Number.POSITIVE_INFINITY) return { within: 1, served: 1, waits: 0 };
  // While all c are busy, services end as often as such periods begin and waiting customers start.
  const allBusy = (lambda / (c * mu)) * (lastFree + servedLater);
  const total = free + allBusy;
  return { within: (free + inTime) / total, served: (free + servedLater) / total, waits: allBusy / total };
}
