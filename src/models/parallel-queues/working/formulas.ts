import { calc, type Sheet, type Term, TIME } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { gammaArrivalsWait } from '#math/gamma-arrivals';
import { separateWaste } from '../solver/limits';

const tex = String.raw;

export type Symbols = Record<'c' | 'lambda' | 'mu' | 'rho', Term>;

export function writeSeparate(sheet: Sheet, { c, lambda, mu, rho }: Symbols): Term {
  sheet.step(
    'The waste probability',
    tex`The queues are independent, and each is M/M/1. There is no waste if every server is busy, which has probability $\rho^c$, or if nobody waits, which has probability $(1-\rho^2)^c$. Both hold when each server has exactly one customer, so $\rho^c(1-\rho)^c$ must be counted only once.`,
  );
  const about = { measure: 'wasteProbability' };
  const printed = calc`1 - ${rho}^${c} + (1 - ${rho})^${c} * (${rho}^${c} - (1 + ${rho})^${c})`;
  const waste = separateWaste(rho.value, c.value);
  // As printed it cancels near ρ = 0 and ρ = 1, and overflows for thousands of queues.
  const accurate = Math.abs(printed.value - waste) <= 1e-9 * waste;
  sheet.result('2.1', () => (accurate ? sheet.let('Q', printed, about) : sheet.given('Q', waste, about)));
  sheet.step('The mean time in queue', 'Each queue is M/M/1.');
  return sheet.let('W_q', calc`${rho} / (${mu} - ${lambda})`, TIME);
}

function writeSigma(sheet: Sheet, { c, rho }: Symbols): Term {
  const services = gammaArrivalsWait(1, rho.value, 1 / c.value);
  const root = services / (1 + services);
  const quadratic = calc`(1 + 4 * ${rho} - sqrt(1 + 8 * ${rho})) / 2`;
  // The quadratic's formula cancels near ρ = 0 and ρ = 1.
  if (c.value === 2 && Math.abs(quadratic.value - root) <= 1e-9 * root * (1 - root)) {
    sheet.say(tex`With $c = 2$ this is a cubic. One of its roots is always 1, so factor out $\sigma - 1$.`);
    sheet.tex(tex`\sigma\,(2\rho + 1 - \sigma)^2 - 4\rho^2 = 0`);
    sheet.tex(tex`(\sigma - 1)\bigl(\sigma^2 - (1 + 4\rho)\,\sigma + 4\rho^2\bigr) = 0`);
    sheet.say('The smaller root of the quadratic is the one below 1.');
    return sheet.let('\\sigma', quadratic);
  }
  sheet.say(
    tex`The root is found numerically. By hand, start at $\sigma = 0$ and apply the right side until it settles.`,
  );
  return sheet.given('\\sigma', root);
}

export function writeRoundRobin(sheet: Sheet, symbols: Symbols): Term {
  sheet.step(
    'One queue on its own',
    tex`Each queue receives one in every $c$ customers, so its interarrival times are Erlang with $c$ phases of rate $c\lambda$. It is a G/M/1 queue, in which the number that an arrival finds is geometric. The ratio $\sigma$ is the root below 1 of $\sigma = A^*(\mu - \mu\sigma)$, where $A^*$ is the Laplace transform of the interarrival time.`,
  );
  sheet.tex(
    tex`\sigma = \left(\frac{c\lambda}{c\lambda + \mu - \mu\sigma}\right)^c = \left(\frac{c\rho}{c\rho + 1 - \sigma}\right)^c`,
  );
  const sigma = writeSigma(sheet, symbols);
  sheet.step(
    'The mean time in queue',
    tex`An arrival finds $\sigma/(1-\sigma)$ customers on average, and waits for each to be served.`,
  );
  return sheet.let('W_q', calc`${sigma} / (${symbols.mu} * (1 - ${sigma}))`, TIME);
}

function writeSharedWait(sheet: Sheet, { c, lambda, mu, rho }: Symbols): Term {
  const r = sheet.let('r', calc`${c} * ${rho}`, { tag: 'the offered load' });
  return calc`${writeErlangC(sheet, { c, a: r, rho })} / (${c} * (${mu} - ${lambda}))`;
}

export function writePooled(sheet: Sheet, symbols: Symbols): Term {
  sheet.step(
    'As good as one shared queue',
    'The server with the least work left is the one that will be free first, so each customer starts service just ' +
      'when it would in M/M/c. No server is idle while anyone waits.',
  );
  sheet.given('Q', 0, { measure: 'wasteProbability' });
  return sheet.let('W_q', writeSharedWait(sheet, symbols), TIME);
}

export function writeComparisons(sheet: Sheet, symbols: Symbols): void {
  const { lambda, mu } = symbols;
  sheet.step(
    'Two systems to compare with',
    'Separate queues under random dispatching are M/M/1. One shared queue is M/M/c, where Erlang’s $C$ is the probability of waiting.',
  );
  sheet.let('W_{\\text{sep}}', calc`1 / (${mu} - ${lambda})`, { ...TIME, measure: 'separateResponseTime' });
  sheet.let('W_{\\text{pool}}', calc`${writeSharedWait(sheet, symbols)} + 1 / ${mu}`, {
    ...TIME,
    measure: 'pooledResponseTime',
  });
}
