import { writeMoments } from '#distributions/working';
import { calc, named, RATE, type Sheet, sumOf, type Term, TIME } from '#framework/working';
import { type Batch, sizesOf } from '../batches';
import type { GeneralParams, Outages } from '../parameters';
import { kendallName, type Queue } from '../queue';
import type { Symbols } from './symbols';

const tex = String.raw;

function writeOutages(sheet: Sheet, outages: Outages, { S, cs }: Record<'S' | 'cs', Term>): Record<'S' | 'cs', Term> {
  sheet.step(
    'The effective service time',
    'The server fails after an exponential time at work with mean $m_f$, and the service resumes after a repair $R$. The effective service time $S_e$ includes those repairs, and takes the place of $S$ from here on.',
  );
  const up = sheet.given('m_f', outages.meanUp, TIME);
  const [R, cr] = [sheet.given('E[R]', outages.meanRepair, TIME), sheet.given('C_r^2', outages.scv)];
  const A = sheet.let('A', calc`${up} / (${up} + ${R})`, { measure: 'availability', tag: 'availability' });
  const mean = sheet.let('E[S_e]', calc`${S} / ${A}`, { ...TIME, measure: 'effectiveService' });
  const square = sheet.let('E[R^2]', calc`(1 + ${cr}) * ${R}^2`);
  const variance = sheet.let(tex`\mathrm{Var}[S_e]`, calc`${cs} * ${S}^2 / ${A}^2 + ${S} * ${square} / ${up}`, {
    tag: 'effective variance',
  });
  sheet.let(tex`\sigma_e`, calc`sqrt(${variance})`, { ...TIME, measure: 'effectiveDeviation' });
  return { S: mean, cs: sheet.let('C_e^2', calc`${variance} / ${mean}^2`, { measure: 'effectiveScv' }) };
}

function writeBatch(sheet: Sheet, batch: Batch): Symbols['batch'] {
  sheet.step('The batches', tex`The rate $\lambda$ counts batches, and $X$ is the number of customers in one.`);
  const symbol = 'E[X(X-1)]';
  if (batch.kind === 'discrete') {
    const rows = sizesOf(batch).map(({ size, probability }) => [named('x_i', size), named('p_i', probability)]);
    const mean = (of: (x: Term, p: Term) => Term): Term =>
      sumOf(
        '_i',
        rows.map(([x, p]) => of(x, p)),
      );
    const X = sheet.let(
      'E[X]',
      mean((x, p) => calc`${p} * ${x}`),
    );
    return {
      X,
      pairs: sheet.let(
        symbol,
        mean((x, p) => calc`${p} * ${x} * (${x} - 1)`),
      ),
    };
  }
  const X = sheet.given('E[X]', batch.kind === 'constant' ? batch.size : batch.mean);
  const pairs = batch.kind === 'constant' ? calc`${X} * (${X} - 1)` : calc`2 * ${X} * (${X} - 1)`;
  return { X, pairs: sheet.let(symbol, pairs, { tag: batch.kind }) };
}

/** From the parameters to the load. */
export function writeSystem(sheet: Sheet, params: GeneralParams, queue: Queue, stable: boolean): Symbols {
  const { K, interarrival, service, outages } = queue;
  sheet.step(
    `The system: ${kendallName(params)}`,
    'A squared coefficient of variation (SCV) is a variance divided by the squared mean: $C_a^2$ for interarrival times, and $C_s^2$ for service times.',
  );
  const lambda = sheet.given('\\lambda', params.lambda, RATE);
  const [ca, c] = [sheet.given('C_a^2', interarrival.scv), sheet.given('c', queue.c)];
  if (K < Infinity) sheet.given('K', K);
  const own =
    params.service?.kind === 'uniform' || params.service?.kind === 'discrete'
      ? writeMoments(sheet, params.service, service.mean)
      : { S: sheet.given('E[S]', service.mean, TIME), cs: sheet.given('C_s^2', service.scv) };
  const { S, cs } = outages ? writeOutages(sheet, outages, own) : own;
  const batch = queue.batch && writeBatch(sheet, queue.batch);
  const work = batch ? calc`${lambda} * ${batch.X} * ${S}` : calc`${lambda} * ${S}`;
  const known = { lambda, S, ca, cs, c, batch };
  if (K < Infinity || queue.c > 1) {
    const r = sheet.let('r', work, { tag: 'offered load' });
    if (K < Infinity) return { ...known, r, rho: calc`${r} / ${c}` };
    return { ...known, r, rho: sheet.let('\\rho', calc`${r} / ${c}`, asLoad(stable)) };
  }
  const rho = sheet.let('\\rho', work, asLoad(stable));
  return { ...known, r: rho, rho };
}

const asLoad = (stable: boolean): Parameters<Sheet['let']>[2] => ({
  tag: 'utilization',
  ...(stable && { measure: 'utilization' }),
});
