import { calc, RATE, type Sheet, type Term } from '#framework/working';
import type { QueueParams } from '../parameters';
import { hasAbandonment, hasBalking, hasSpeeds, isErlangC, kendallName, queueOf } from '../queue';
import { instability } from '../validation';

export const EMPTY = { measure: 'emptyProbability' };

/** The parameters as terms. Those that do not apply are missing. */
export interface System {
  lambda: Term;
  mu: Term;
  /** The offered load λ/μ, which in M/M/1 is written ρ. */
  r: Term;
  c?: Term;
  K?: Term;
  N?: Term;
  theta?: Term;
}

export function writeSystem(sheet: Sheet, params: QueueParams): System {
  const queue = queueOf(params);
  const count = (symbol: string, value: number): Term | undefined =>
    value < Infinity ? sheet.given(symbol, value) : undefined;
  const arrivals =
    queue.N < Infinity
      ? `Each ${queue.Y > 0 ? 'working machine fails' : 'idle source sends a customer'}`
      : 'Customers arrive in a Poisson process';
  sheet.step(
    `The system: ${kendallName(params)}`,
    `${arrivals} at rate $\\lambda$, and a busy server completes services at rate ` +
      (hasSpeeds(queue) ? '$s_n \\mu$ while $n$ customers are present.' : '$\\mu$.') +
      (hasBalking(queue) ? ' An arrival that finds $n$ customers joins with probability $b_n$.' : '') +
      (queue.Y > 0 ? ' The $Y$ spares keep $N$ machines working until more than $Y$ are broken.' : ''),
  );
  const [lambda, mu] = [sheet.given('\\lambda', queue.lambda, RATE), sheet.given('\\mu', queue.mu, RATE)];
  const [c, K, N] = [count('c', queue.c), count('K', queue.K), count('N', queue.N)];
  if (queue.Y > 0) sheet.given('Y', queue.Y);
  const theta = hasAbandonment(queue) ? sheet.given('\\theta', queue.theta, RATE) : undefined;
  const alone = queue.c === 1 && isErlangC(queue);
  const r = sheet.let(alone ? '\\rho' : 'r', calc`${lambda} / ${mu}`, {
    tag: N ? 'offered load of an idle source' : alone ? 'utilization' : 'offered load',
    ...(alone && !instability(params) && { measure: 'utilization' }),
  });
  return { lambda, mu, r, c, K, N, theta };
}
