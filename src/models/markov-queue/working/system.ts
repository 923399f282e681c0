import { calc, type Sheet, type Term } from '#framework/working';
import { hasAbandonment, kendallName, type QueueParams, queueOf } from '../parameters';

export const TIME = { dimension: 'time' } as const;
export const RATE = { dimension: 'rate' } as const;

/** The parameters as terms. Those that do not apply are missing. */
export interface System {
  lambda: Term;
  mu: Term;
  /** λ/μ. */
  a: Term;
  c?: Term;
  K?: Term;
  N?: Term;
  theta?: Term;
}

export function writeSystem(sheet: Sheet, params: QueueParams): System {
  const queue = queueOf(params);
  const count = (symbol: string, value: number): Term | undefined =>
    value < Infinity ? sheet.given(symbol, value) : undefined;
  const arrivals = queue.N < Infinity ? 'Each idle source sends a customer' : 'Customers arrive';
  sheet.step(
    `The system: ${kendallName(params)}`,
    `${arrivals} at rate $\\lambda$, and a busy server finishes at rate $\\mu$.`,
  );
  const [lambda, mu] = [sheet.given('\\lambda', queue.lambda, RATE), sheet.given('\\mu', queue.mu, RATE)];
  const [c, K, N] = [count('c', queue.c), count('K', queue.K), count('N', queue.N)];
  const theta = hasAbandonment(queue) ? sheet.given('\\theta', queue.theta, RATE) : undefined;
  const alone = queue.c === 1 && queue.K > 1 && !N && !theta;
  const a = sheet.let(alone ? '\\rho' : 'a', calc`${lambda} / ${mu}`, {
    tag: N ? 'for each idle source' : alone ? 'the load' : 'the offered load',
  });
  return { lambda, mu, a, c, K, N, theta };
}
