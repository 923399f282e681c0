import type { WorkingStep } from '#framework';
import { calc, named, Sheet, sumOf, type Term, TIME } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { instability, namesOf, type PriorityParams, stableClasses } from './parameters';
import { classWaits, isExact, queueLength } from './solver';

const tex = String.raw;

interface ClassTerms {
  k: number;
  tag: string;
  lambda: Term;
  mean: Term;
  scv: Term;
  rho: Term;
}

/** A sum over classes, whose terms all bear the index i. */
function overClasses(
  classes: ClassTerms[],
  term: (of: Record<'lambda' | 'mean' | 'scv' | 'rho', Term>, k: number) => Term,
): Term {
  const terms = classes.map(({ lambda, mean, scv, rho, k }) =>
    term(
      {
        lambda: named(tex`\lambda_i`, lambda.value),
        mean: named('E[S_i]', mean.value),
        scv: named('C_{s,i}^2', scv.value),
        rho: named(tex`\rho_i`, rho.value),
      },
      k,
    ),
  );
  return sumOf(`_{i=1}^{${classes.length}}`, terms);
}

const residualWork = (classes: ClassTerms[]): Term =>
  overClasses(classes, ({ lambda, mean, scv }) => calc`${lambda} * (1 + ${scv}) * ${mean}^2 / 2`);

/** R, from the stable classes, their utilization `rho`, and under overload the first unstable class. */
function writeUntilFree(sheet: Sheet, classes: ClassTerms[], c: Term, rho: Term, next: ClassTerms | undefined): Term {
  sheet.step(
    'The time until a server is free',
    `No job is preempted, so even the top class waits for a service to end. By PASTA, arrivals see the time average of that wait, $R$. ${
      c.value === 1
        ? 'On one server it is the mean residual service time.'
        : 'It is the probability that all servers are busy (Erlang’s C formula), times the mean time until one of them finishes.'
    }`,
  );
  if (next) sheet.say(`No server ever idles: class ${next.k} takes all the time that the classes above it leave.`);
  if (c.value === 1) {
    const R = sheet.let(next ? `R_{${classes.length}}` : 'R', residualWork(classes), TIME);
    return next ? sheet.let('R', calc`${R} + (1 - ${rho}) * (1 + ${next.scv}) * ${next.mean} / 2`, TIME) : R;
  }
  const { mean } = classes[0];
  if (next) return sheet.let('R', calc`${mean} / ${c}`, TIME);
  const busy = writeErlangC(sheet, { c, a: sheet.let('r', calc`${c} * ${rho}`), rho });
  return sheet.let('R', calc`${busy} * ${mean} / ${c}`, TIME);
}

/** The mean times in queue of the stable classes. */
function writeWaits(sheet: Sheet, params: PriorityParams, all: ClassTerms[], c: Term, sigmas: Term[]): Term[] {
  const classes = all.slice(0, stableClasses(params));
  const rho = sigmas[classes.length];
  const about = ({ k, tag }: ClassTerms): Parameters<Sheet['let']>[2] => ({
    ...TIME,
    tag,
    measure: `classWaitingTime.${k - 1}`,
  });
  const both = (k: number): Term =>
    k === 1 ? calc`1 - ${sigmas[1]}` : calc`(1 - ${sigmas[k - 1]}) * (1 - ${sigmas[k]})`;
  if (params.discipline === 'preemptive' && c.value > 1) {
    sheet.step(
      'Each class’s time in queue',
      tex`Lower classes never delay the top $k$, so these together form an M/M/$c$ queue with utilization $\sigma_k$. Erlang’s C formula gives its mean number in queue, $L_{q,\le k}$. Class $k$ accounts for the increase over $L_{q,\le k-1}$, and Little’s law turns that into its time in queue.`,
    );
    const lengths = sigmas
      .slice(0, classes.length + 1)
      .map((sigma, k) =>
        k === 0 ? named('0', 0) : sheet.given(tex`L_{q,\le ${k}}`, queueLength(c.value, sigma.value)),
      );
    const waits = classWaits(params);
    return classes.map((jobs) => {
      const { k, lambda, rho: own } = jobs;
      // The difference would be all rounding.
      if (own.value < 1e-7 * sigmas[k].value) return sheet.given(`W_{q,${k}}`, waits[k - 1] as number, about(jobs));
      return sheet.let(
        `W_{q,${k}}`,
        k === 1 ? calc`${lengths[1]} / ${lambda}` : calc`(${lengths[k]} - ${lengths[k - 1]}) / ${lambda}`,
        about(jobs),
      );
    });
  }
  if (params.discipline === 'preemptive') {
    sheet.step(
      'Each class’s time in queue',
      tex`Lower classes never delay class $k$, so by PASTA it finds only the mean residual service time $R_k$ of the top $k$ classes. Cobham’s formula then gives its wait until service begins. A second term adds the time for which higher classes preempt it.`,
    );
    return classes.map((jobs) => {
      const { k, mean } = jobs;
      const R = sheet.let(`R_{${k}}`, residualWork(classes.slice(0, k)), TIME);
      const first = calc`${R} / ${both(k)}`;
      return sheet.let(
        `W_{q,${k}}`,
        k === 1 ? first : calc`${first} + ${mean} * ${sigmas[k - 1]} / (1 - ${sigmas[k - 1]})`,
        about(jobs),
      );
    });
  }
  const R = writeUntilFree(sheet, classes, c, rho, all.at(classes.length));
  const inOrder = params.discipline === 'fcfs';
  sheet.step(
    'Each class’s time in queue',
    inOrder
      ? `Jobs are served in order of arrival, so all classes have the same mean time in queue.${c.value === 1 ? ' This is the Pollaczek–Khinchine formula.' : ''}`
      : 'A job also waits for the queued jobs of its own and higher classes, and for the jobs of higher classes that arrive while it waits. Cobham’s formula accounts for both.',
  );
  return classes.map((jobs) =>
    sheet.let(`W_{q,${jobs.k}}`, calc`${R} / ${inOrder ? calc`1 - ${rho}` : both(jobs.k)}`, about(jobs)),
  );
}

export function working(params: PriorityParams): WorkingStep[] {
  const sheet = new Sheet();
  const names = namesOf(params);
  const scaled = params.traffic === 1 ? '' : ' The arrival rates include the traffic factor.';
  sheet.step(
    'The utilizations',
    tex`Class $k$ has utilization $\rho_k$, and the top $k$ classes together have utilization $\sigma_k$.${scaled}`,
  );
  const c = params.servers > 1 ? sheet.given('c', params.servers) : named('c', 1);
  const sigmas = [named(tex`\sigma_0`, 0)];
  const classes = params.classes.map((jobs, i): ClassTerms => {
    const k = i + 1;
    const lambda = sheet.given(tex`\lambda_{${k}}`, params.traffic * jobs.lambda, { dimension: 'rate' });
    const mean = sheet.given(`E[S_{${k}}]`, jobs.meanService, TIME);
    const scv = sheet.given(`C_{s,${k}}^2`, jobs.scv, { tag: names[i] });
    const rho = sheet.let(tex`\rho_{${k}}`, c.value > 1 ? calc`${lambda} * ${mean} / ${c}` : calc`${lambda} * ${mean}`);
    sigmas.push(sheet.let(tex`\sigma_{${k}}`, i === 0 ? rho : calc`${sigmas[i]} + ${rho}`));
    return { k, tag: names[i], lambda, mean, scv, rho };
  });
  const unstable = instability(params);
  const stop =
    unstable ??
    (!isExact(params) &&
      'With several servers, the formulas need all service times to be exponential with the same mean. They are not, so the page simulates the system.');
  if (stop) sheet.plain(stop);
  if (!isExact(params) || stableClasses(params) === 0) return sheet.steps;

  const waits = writeWaits(sheet, params, classes, c, sigmas);
  sheet.step('Each class’s time in system', 'Add each class’s mean service time to its mean time in queue.');
  const responses = classes
    .slice(0, waits.length)
    .map(({ k, tag, mean }) =>
      sheet.let(`W_{${k}}`, calc`${waits[k - 1]} + ${mean}`, { ...TIME, tag, measure: `classResponseTime.${k - 1}` }),
    );
  if (unstable) return sheet.steps;

  sheet.step(
    'The conservation law',
    'Weight each class’s time in queue by its utilization. Without preemption, this sum is the same for every order of the classes.',
  );
  sheet.let(
    tex`\text{weighted sum}`,
    overClasses(classes, ({ rho }, k) => calc`${rho} * ${named('W_{q,i}', waits[k - 1].value)}`),
    { ...TIME, measure: 'weightedWait' },
  );

  sheet.step(
    'Totals',
    tex`By Little’s law, class $k$ has $L_k = \lambda_k W_k$ jobs in the system on average. Each of them costs $h_k$ per unit of time.`,
  );
  const W = (k: number): Term => named('W_i', responses[k - 1].value);
  sheet.let(
    tex`\text{cost rate}`,
    overClasses(classes, ({ lambda }, k) => calc`${named('h_i', params.classes[k - 1].cost)} * ${lambda} * ${W(k)}`),
    { measure: 'costRate' },
  );
  const L = sheet.let(
    'L',
    overClasses(classes, ({ lambda }, k) => calc`${lambda} * ${W(k)}`),
    { measure: 'meanJobs' },
  );
  sheet.let('W', calc`${L} / ${overClasses(classes, ({ lambda }) => lambda)}`, {
    ...TIME,
    measure: 'meanResponseTime',
  });
  return sheet.steps;
}
