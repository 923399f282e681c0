import { brief, percent, type Work, type WorkingStep } from '#framework';
import { abridgedTable, calc, named, RATE, Sheet, sumOf, type Term, TIME } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { sum } from '#math/grid';
import { intervalInSentence, intervalName } from './clock';
import { rosterName } from './figures/shared';
import { busiestOf, type StaffingParams } from './parameters';
import { promised, serverHours } from './solver';
import { queueIn } from './solver/day';
import { type Plan, planOf } from './solver/plan';
import { steadyState, withShrinkage } from './solver/steady';

const tex = String.raw;
const MAX_ROWS = 24;

function writeNeed(sheet: Sheet, params: StaffingParams, { day, needed }: Plan, i: number): void {
  sheet.step('The offered load of the busiest interval');
  sheet.plain(`The busiest is ${intervalInSentence(params, i)}. Each other interval is sized in the same way.`);
  const arrivals = sheet.given('A', day.lambdas[i], { tag: 'arrivals' });
  const T = sheet.given('T', params.interval, TIME);
  const S = sheet.given('E[S]', params.meanService, TIME);
  const t = sheet.given('t', params.deadline, TIME);
  const lambda = sheet.let('\\lambda', calc`${arrivals} / ${T}`, RATE);
  const a = sheet.let('a', calc`${lambda} * ${S}`, { measure: `offeredLoad.${i}` });

  sheet.step('The servers that it needs');
  const fewest = needed()[i];
  const tried = [fewest - 2, fewest - 1, fewest, fewest + 1].filter((c) => c > 0);
  const steady = (c: number) => steadyState(queueIn(day, i, c), day.deadline);
  sheet.plain(`Add servers until the steady state’s service level reaches the target of ${percent(day.target)}.`);
  sheet.show({
    kind: 'table',
    columns: ['Servers', 'Probability of waiting', 'Service level'],
    rows: tried.map((c) => [c, steady(c).waits, steady(c).within]),
    currentRow: tried.indexOf(fewest),
  });
  const c = sheet.given('c', fewest, { measure: `serversNeeded.${i}` });
  const [level, occupancy] = [{ measure: `steadyServiceLevel.${i}` }, { measure: `occupancy.${i}` }];
  if (params.abandonment === 0) {
    sheet.say('Erlang C gives the probability of waiting, and a wait is then exponential.');
    const rho = sheet.let('\\rho', calc`${a} / ${c}`, { ...occupancy, tag: 'occupancy' });
    const C = writeErlangC(sheet, { c, a, rho });
    sheet.let('\\mathit{SL}', calc`1 - ${C} * exp(-(${c} - ${a}) * ${t} / ${S})`, level);
  } else {
    sheet.say(
      tex`In Erlang A, let $\pi_n$ be the stationary probability of $n$ present, and $\mu = 1/E[S]$. A customer starts in time by finding a free server, or by being offered one at $x \le t$ while still patient. We integrate numerically.`,
    );
    sheet.tex(
      tex`\mathit{SL} = \sum_{n<c} \pi_n + \lambda \pi_{c-1} \int_0^t e^{\lambda (1 - e^{-\theta x})/\theta - c\mu x}\, e^{-\theta x}\, dx`,
    );
    sheet.given('\\theta', params.abandonment, RATE);
    sheet.given('\\mathit{SL}', steady(fewest).within, level);
    const served = sheet.given('P_{\\text{served}}', steady(fewest).served);
    sheet.let('\\rho', calc`${a} * ${served} / ${c}`, { ...occupancy, tag: 'occupancy' });
  }
  if (params.shrinkage > 0) writeShrinkage(sheet, c, params.shrinkage, i);
}

function writeShrinkage(sheet: Sheet, c: Term, shrinkage: number, i: number): void {
  sheet.step('The allowance for shrinkage', 'A fraction $s$ of paid time is lost, so schedule $c/(1-s)$, rounded up.');
  sheet.let('r', calc`${c} / (1 - ${sheet.given('s', shrinkage)})`);
  sheet.given('\\lceil r \\rceil', withShrinkage(c.value, shrinkage), { measure: `rostered.${i}` });
}

function writeTimeVarying(sheet: Sheet, params: StaffingParams, { day, onDuty, outcomes }: Plan): void {
  sheet.step('The time-varying queue');
  sheet.say(
    tex`The day starts empty. In an interval with $c$ servers, customers leave at the rate $d_n = \min(n, c)\,\mu + \max(n - c, 0)\,\theta$ when $n$ are present. We solve the forward equations by uniformization, and each interval starts from the distribution with which the one before ended.`,
  );
  sheet.tex(tex`P_n' = \lambda P_{n-1} - (\lambda + d_n) P_n + d_{n+1} P_{n+1}`);
  sheet.say(
    tex`By PASTA, an arrival finds $n$ present with probability $P_n$. It starts service once fewer customers are ahead of it than there are servers on duty, which gives the service level $\mathit{SL}_i$ of interval $i$.`,
  );
  const lost = sum(outcomes().map((one) => one.lost));
  sheet.plain(
    `The servers on duty are ${rosterName(params)}. Truncation dropped a probability of less than ${brief(10 ** Math.ceil(Math.log10(Math.max(lost, 1e-10))))} over the day.`,
  );
  const steady = promised(day, onDuty());
  const columns = ['Interval', 'Arrivals', 'On duty', 'Steady-state service level', 'Time-varying service level'];
  const row = (i: number) => [
    intervalName(params, i),
    day.lambdas[i],
    onDuty()[i],
    steady[i]?.level ?? null,
    outcomes()[i].serviceLevel,
  ];
  sheet.show(abridgedTable(columns, steady.length, row, MAX_ROWS));

  sheet.step('The service level of the day', 'Weight each interval by its arrivals $A_i$.');
  const terms = outcomes().flatMap(({ serviceLevel }, i) =>
    serviceLevel === null ? [] : calc`${named('A_i', day.lambdas[i])} * ${named('\\mathit{SL}_i', serviceLevel)}`,
  );
  const all = sheet.given('A_{\\text{day}}', sum(day.lambdas), { measure: 'totalArrivals' });
  sheet.let('\\mathit{SL}_{\\text{day}}', calc`${sumOf('_i', terms)} / ${all}`, { measure: 'dayServiceLevel' });
}

export function working(params: StaffingParams, work: Work): WorkingStep[] {
  const [sheet, plan, busiest] = [new Sheet(), planOf(params, work), busiestOf(params)];
  if (plan.day.lambdas[busiest] === 0) {
    sheet.step('No arrivals', 'No customer arrives, so no server is needed.');
    sheet.given('c', 0, { measure: 'peakServers' });
    return sheet.steps;
  }
  writeNeed(sheet, params, plan, busiest);
  sheet.step(
    'The server-hours of the day',
    'Add the servers $c_i$ that the intervals need, and multiply by an interval’s length $h$ in hours.',
  );
  const hours = sheet.given('h', serverHours(params, [1]));
  const needs = plan.needed().map((c) => named('c_i', c));
  sheet.let('H', calc`${hours} * ${sumOf('_i', needs)}`, { measure: 'serverHours' });
  writeTimeVarying(sheet, params, plan);
  return sheet.steps;
}
