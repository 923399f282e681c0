import type { WorkingStep } from '#framework';
import { calc, RATE, Sheet, type Term, TIME } from '#framework/working';
import type { GeneralParams } from '../parameters';
import { type Queue, queueOf } from '../queue';
import { firstWait } from '../solver/means';
import { hasMeans, isExact, methodOf, unsolved } from '../solver/method';
import { instability } from '../validation';
import { writeFinite } from './finite';
import { writeChecks, writeWait } from './mean-wait';
import type { Symbols } from './symbols';
import { writeSystem } from './system';
import { writeTail } from './tail';

function writeMeans(sheet: Sheet, { lambda, S, batch }: Symbols, Wq: Term, approximate: boolean): void {
  sheet.step(
    'The other means',
    'Add the mean service time to the time in queue. Little’s law then turns each mean time into a mean number.',
  );
  const W = sheet.let('W', calc`${Wq} + ${S}`, { ...TIME, measure: 'meanResponseTime', approximate });
  const rate = batch
    ? sheet.let('\\lambda_{\\text{eff}}', calc`${lambda} * ${batch.X}`, { ...RATE, measure: 'throughput' })
    : lambda;
  sheet.let('L_q', calc`${rate} * ${Wq}`, { measure: 'meanQueue', approximate });
  sheet.let('L', calc`${rate} * ${W}`, { measure: 'meanJobs', approximate });
}

function writeBusyPeriod(sheet: Sheet, { S, rho, batch }: Symbols, queue: Queue): void {
  const { setup, vacation } = queue;
  sheet.step(
    'The busy period',
    'While the server clears the work that starts a busy period, more arrives at the rate $\\rho$, so each unit takes $1/(1-\\rho)$ to clear.',
  );
  let work = batch ? calc`${batch.X} * ${S}` : S;
  if (setup || vacation) {
    const until = setup ? 'the set-up' : 'the rest of a vacation, with mean $E[V]/(1 - V^*(\\lambda)) - 1/\\lambda$';
    sheet.say(`The first customer also waits for ${until}.`);
    work = calc`${work} + ${sheet.given('d', firstWait(queue), TIME)}`;
  }
  sheet.let('E[B]', calc`${work} / (1 - ${rho})`, { ...TIME, measure: 'busyPeriod' });
}

export function working(params: GeneralParams): WorkingStep[] {
  const [sheet, queue, unstable] = [new Sheet(), queueOf(params), instability(params)];
  const symbols = writeSystem(sheet, params, queue, !unstable);
  if (unstable || !hasMeans(queue)) {
    sheet.step(unstable ? 'No steady state' : 'No formula');
    sheet.plain(unstable ?? unsolved(queue).message);
    return sheet.steps;
  }
  if (queue.K < Infinity) writeFinite(sheet, symbols, queue);
  else {
    const Wq = writeWait(sheet, symbols, queue);
    writeMeans(sheet, symbols, Wq, !isExact(queue));
    if (!isExact(queue)) writeChecks(sheet, symbols, queue, Wq);
    if (methodOf(queue) === 'pollaczek-khinchine') writeBusyPeriod(sheet, symbols, queue);
  }
  writeTail(sheet, params, queue);
  return sheet.steps;
}
