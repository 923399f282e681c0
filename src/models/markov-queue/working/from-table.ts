import { calc, named, RATE, type Sheet, sumOf, type Term, TIME } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import {
  hasBalking,
  hasBlocking,
  hasGeometricTail,
  hasSpeeds,
  hasWaiting,
  joiningAt,
  type Queue,
  speedAt,
  startOfGeometricTail,
} from '../queue';
import { activeSources, birthRate } from '../solver/birth-death';
import { type Means, means } from '../solver/means';
import { type States, writeStates } from './states';
import type { System } from './system';

const tex = String.raw;

/** Writes λₙ and μₙ. Returns the ratio of the geometric tail, if there is one. */
function writeRates(sheet: Sheet, { lambda, mu, c, K, N, theta }: System, queue: Queue): Term | undefined {
  const [b, s] = [hasBalking(queue) ? 'b_n' : '', hasSpeeds(queue) ? 's_n' : ''];
  const working = queue.Y > 0 ? tex`\min(N,\ N + Y - n)` : 'N - n';
  sheet.step(
    'The birth and death rates',
    'The number in system is a birth–death process, with these rates in state $n$.',
  );
  if (N) sheet.tex(tex`N_n = ${working}`, 'machines working');
  sheet.tex(tex`\lambda_n = ${N ? 'N_n' : ''} ${b} \lambda ${K ? tex`\;\; (n < K)` : ''}`);
  sheet.tex(tex`\mu_n = ${c ? tex`\min(n, c)` : 'n'}\, ${s} \mu ${theta ? tex`+ (n - c)^+ \theta` : ''}`);
  if (queue.top < Math.min(queue.K, queue.N + queue.Y)) {
    sheet.say(tex`The number in system never passes $n_{\max}$, the first state in which nobody joins.`);
    sheet.given(tex`n_{\max}`, queue.top);
  }
  if (!c || !hasGeometricTail(queue)) return undefined;
  sheet.say('From state $m$ on neither rate changes, so each further state is $a$ times as likely as the one before.');
  const m = sheet.given('m', startOfGeometricTail(queue)).value;
  const births = b ? calc`${named('b_m', joiningAt(queue, m))} * ${lambda}` : lambda;
  const deaths = s ? calc`${c} * ${named('s_m', speedAt(queue, m))} * ${mu}` : calc`${c} * ${mu}`;
  return sheet.let('a', calc`${births} / ${deaths}`);
}

/** Writes a measure by its formula; or from the solver, where the sum is too long to write out. */
type Write = (symbol: string, measure: keyof Means, term: Term | null, about?: Parameters<Sheet['let']>[2]) => Term;

/** Returns the rate of all arrivals. */
function writeMachines(
  sheet: Sheet,
  write: Write,
  states: States,
  { lambda, N }: System & { N: Term },
  queue: Queue,
): Term {
  sheet.step('The machines', 'Only working machines send customers, so the arrivals do not see time averages.');
  const working = write(
    'E[N_n]',
    'meanWorking',
    states.sum(0, '0', (_, p, at) => calc`${at('N', activeSources)} * ${p}`),
    { tag: 'machines working' },
  );
  if (queue.Y > 0) {
    write(tex`\text{working}`, 'availability', calc`${working} / ${N}`, { tag: 'fraction of machines' });
    const covered = queue.Y < 100 ? wholeNumbers(0, queue.Y).map((n) => named('P_n', states.p(n))) : null;
    write(tex`P(\text{all } N \text{ work})`, 'allWorkingProbability', covered && sumOf('_{n=0}^{Y}', covered));
  }
  return sheet.let(tex`\lambda_{\text{all}}`, calc`${lambda} * ${working}`, { ...RATE, tag: 'all arrivals' });
}

/** A queue with balking, load-dependent service rates or spares: every measure is a sum over the table of states. */
export function writeFromTable(sheet: Sheet, system: System, queue: Queue, unstable: string | null): void {
  const { lambda, mu, c, N, theta } = system;
  const ratio = writeRates(sheet, system, queue);
  if (unstable) {
    sheet.step('No steady state', 'The balance equations have a solution that sums to 1 only if $a < 1$.');
    sheet.plain(unstable);
    return;
  }
  const states = writeStates(sheet, system, queue, ratio);
  const solved = means(queue);
  const write: Write = (symbol, measure, term, about) =>
    term
      ? sheet.let(symbol, term, { measure, ...about })
      : sheet.given(symbol, solved[measure] ?? 0, { measure, ...about });
  const serving = (n: Term): Term => (c ? calc`min(${n}, ${c})` : n);

  sheet.step(
    'The mean numbers',
    'Weight each probability by the number of customers, or of busy servers, in that state.',
  );
  const L = write(
    'L',
    'meanJobs',
    states.sum(1, '1', (n, p) => calc`${n} * ${p}`),
  );
  const Lq =
    c && hasWaiting(queue)
      ? write(
          'L_q',
          'meanQueue',
          states.sum(queue.c + 1, 'c+1', (n, p) => calc`(${n} - ${c}) * ${p}`),
        )
      : undefined;
  if (c) {
    const busy = states.sum(1, '1', (n, p) => calc`${serving(n)} * ${p}`);
    write(tex`\rho`, 'utilization', busy && calc`${busy} / ${c}`, { tag: 'utilization' });
  }

  const offered = N ? writeMachines(sheet, write, states, { ...system, N }, queue) : lambda;
  sheet.step(
    'The arrival rates and the throughput',
    (N ? '' : 'Poisson arrivals see time averages (PASTA): an arrival finds $n$ customers with probability $P_n$. ') +
      tex`An admitted customer finds $n$ with a probability proportional to $\lambda_n P_n$.`,
  );
  const joiningFrom = (from: number, written: string): Term | null =>
    states.sum(from, written, (_, p, at) => calc`${at('\\lambda', birthRate)} * ${p}`, { admitting: true });
  const [joining, delayed] = [joiningFrom(0, '0'), Lq && joiningFrom(queue.c, 'c')];
  const [ADMITTED, THROUGHPUT] = [tex`\lambda_{\text{admitted}}`, tex`\lambda_{\text{eff}}`];
  const served = { ...RATE, tag: 'throughput' };
  let admitted: Term;
  if (!theta) admitted = write(THROUGHPUT, 'throughput', joining, served);
  else if (joining) admitted = sheet.let(ADMITTED, joining, RATE);
  else admitted = sheet.given(ADMITTED, solved.meanJobs / solved.meanResponseTime, RATE);

  /** The fraction of all arrivals that come in some states, from those states' probability or flow. */
  const arriving = (p: Term, sources: Term): Term => (N ? calc`${lambda} * ${sources} * ${p} / ${offered}` : p);
  if (hasBlocking(queue)) {
    const full = arriving(named('P_K', states.p(queue.K)), named('N_K', activeSources(queue, queue.K)));
    write(tex`P_{\text{block}}`, 'blockingProbability', full, { tag: 'blocking probability' });
  }
  if (hasBalking(queue)) {
    const balking = states.sum(
      0,
      '0',
      (_, p, at) => calc`(1 - ${at('b', joiningAt)}) * ${arriving(p, at('N', activeSources))}`,
      hasBlocking(queue) ? { admitting: true } : undefined,
    );
    write(tex`P_{\text{balk}}`, 'balkProbability', balking, { tag: 'probability of balking' });
  }
  if (Lq) write(tex`P_{\text{wait}}`, 'waitProbability', delayed ? calc`${delayed} / ${offered}` : null);
  if (Lq && theta) {
    write(tex`P_{\text{abandon}}`, 'abandonProbability', calc`${theta} * ${Lq} / ${offered}`);
    const effort = states.sum(1, '1', (n, p, at) =>
      hasSpeeds(queue) ? calc`${serving(n)} * ${at('s', speedAt)} * ${p}` : calc`${serving(n)} * ${p}`,
    );
    write(THROUGHPUT, 'throughput', effort && calc`${mu} * ${effort}`, served);
  }

  sheet.step(
    'The mean times',
    `Little’s law applies to the admitted customers${theta ? ', including those who abandon' : ''}.`,
  );
  write('W', 'meanResponseTime', calc`${L} / ${admitted}`, TIME);
  if (Lq) write('W_q', 'meanWaitingTime', calc`${Lq} / ${admitted}`, TIME);
}
