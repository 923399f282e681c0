import type { WorkingStep } from '#framework';
import { calc, named, Sheet, sumOf, type Term } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { instability, namesOf, type PriorityParams, stableClasses } from './parameters';
import { classWaits, isExact, queueLength } from './solver';

const tex = String.raw;
const time = { dimension: 'time' } as const;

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
        mean: named('S_i', mean.value),
        scv: named('C_i^2', scv.value),
        rho: named(tex`\rho_i`, rho.value),
      },
      k,
    ),
  );
  return sumOf(`_{i=1}^{${classes.length}}`, terms);
}

const residualWork = (classes: ClassTerms[]): Term =>
  overClasses(classes, ({ lambda, mean, scv }) => calc`${lambda} * (1 + ${scv}) * ${mean}^2 / 2`);

/** W₀, from the classes that get through, their load `rho`, and under overload the first class that does not. */
function writeUntilFree(sheet: Sheet, classes: ClassTerms[], c: Term, rho: Term, next: ClassTerms | undefined): Term {
  sheet.step(
    'Until a server is free',
    'Nobody is interrupted, so even the top class waits for a service to end. That takes $W_0$ on average.',
  );
  if (next) sheet.say(`No server ever idles: class ${next.k} takes all the time that the classes above it leave.`);
  if (c.value === 1) {
    const R = sheet.let(next ? `R_{${classes.length}}` : 'W_0', residualWork(classes), time);
    return next ? sheet.let('W_0', calc`${R} + (1 - ${rho}) * (1 + ${next.scv}) * ${next.mean} / 2`, time) : R;
  }
  const { mean } = classes[0];
  if (next) return sheet.let('W_0', calc`${mean} / ${c}`, time);
  const busy = writeErlangC(sheet, { c, a: sheet.let('a', calc`${c} * ${rho}`), rho });
  return sheet.let('W_0', calc`${busy} * ${mean} / ${c}`, time);
}

/** The waits of the classes that get through. */
function writeWaits(sheet: Sheet, params: PriorityParams, all: ClassTerms[], c: Term, sigmas: Term[]): Term[] {
  const classes = all.slice(0, stableClasses(params));
  const rho = sigmas[classes.length];
  const about = ({ k, tag }: ClassTerms): Parameters<Sheet['let']>[2] => ({
    ...time,
    tag,
    measure: `classWaitingTime.${k - 1}`,
  });
  const both = (k: number): Term =>
    k === 1 ? calc`1 - ${sigmas[1]}` : calc`(1 - ${sigmas[k - 1]}) * (1 - ${sigmas[k]})`;
  if (params.discipline === 'preemptive' && c.value > 1) {
    sheet.step(
      'Each class’s wait',
      tex`The top $k$ classes never notice the rest, so together they are an M/M/$c$ queue at the load $\sigma_k$, with $Q_k$ waiting by Erlang’s formula. Class $k$ accounts for the difference, and Little’s law gives its wait.`,
    );
    const lengths = sigmas
      .slice(0, classes.length + 1)
      .map((sigma, k) => (k === 0 ? named('Q_0', 0) : sheet.given(`Q_{${k}}`, queueLength(c.value, sigma.value))));
    const waits = classWaits(params);
    return classes.map((jobs) => {
      const { k, lambda, rho: own } = jobs;
      // The difference would be all rounding.
      if (own.value < 1e-7 * sigmas[k].value) return sheet.given(`W_{${k}}`, waits[k - 1] as number, about(jobs));
      return sheet.let(
        `W_{${k}}`,
        k === 1 ? calc`${lengths[1]} / ${lambda}` : calc`(${lengths[k]} - ${lengths[k - 1]}) / ${lambda}`,
        about(jobs),
      );
    });
  }
  if (params.discipline === 'preemptive') {
    sheet.step(
      'Each class’s wait',
      tex`A class does not notice those below it, so it finds only the residual service $R_k$ of the top $k$. Those above it also interrupt its own service.`,
    );
    return classes.map((jobs) => {
      const { k, mean } = jobs;
      const R = sheet.let(`R_{${k}}`, residualWork(classes.slice(0, k)), time);
      const first = calc`${R} / ${both(k)}`;
      return sheet.let(
        `W_{${k}}`,
        k === 1 ? first : calc`${first} + ${mean} * ${sigmas[k - 1]} / (1 - ${sigmas[k - 1]})`,
        about(jobs),
      );
    });
  }
  const W0 = writeUntilFree(sheet, classes, c, rho, all.at(classes.length));
  const inOrder = params.discipline === 'fcfs';
  sheet.step(
    'Each class’s wait',
    inOrder
      ? 'In order of arrival, all classes wait alike.'
      : 'By Cobham’s formula, a job waits for those of its class and above that it finds, and for those above it that come meanwhile.',
  );
  return classes.map((jobs) =>
    sheet.let(`W_{${jobs.k}}`, calc`${W0} / ${inOrder ? calc`1 - ${rho}` : both(jobs.k)}`, about(jobs)),
  );
}

export function working(params: PriorityParams): WorkingStep[] {
  const sheet = new Sheet();
  const names = namesOf(params);
  const scaled = params.traffic === 1 ? '' : ' The arrival rates include the factor for traffic.';
  sheet.step(
    'The loads',
    tex`Class $k$ has the mean service time $S_k$ and the load $\rho_k$. With the classes above it, that makes $\sigma_k$.${scaled}`,
  );
  const c = params.servers > 1 ? sheet.given('c', params.servers) : named('c', 1);
  const sigmas = [named(tex`\sigma_0`, 0)];
  const classes = params.classes.map((jobs, i): ClassTerms => {
    const k = i + 1;
    const lambda = sheet.given(tex`\lambda_{${k}}`, params.traffic * jobs.lambda, { dimension: 'rate' });
    const mean = sheet.given(`S_{${k}}`, jobs.meanService, time);
    const scv = sheet.given(`C_{${k}}^2`, jobs.scv, { tag: names[i] });
    const rho = sheet.let(tex`\rho_{${k}}`, c.value > 1 ? calc`${lambda} * ${mean} / ${c}` : calc`${lambda} * ${mean}`);
    sigmas.push(sheet.let(tex`\sigma_{${k}}`, i === 0 ? rho : calc`${sigmas[i]} + ${rho}`));
    return { k, tag: names[i], lambda, mean, scv, rho };
  });
  const unstable = instability(params);
  const stop =
    unstable ??
    (!isExact(params) &&
      'No formula goes on from here for several servers, unless all service is exponential with one mean. The page simulates the system.');
  if (stop) sheet.plain(stop);
  if (!isExact(params) || stableClasses(params) === 0) return sheet.steps;

  const waits = writeWaits(sheet, params, classes, c, sigmas);
  sheet.step('Response times', 'Add each class’s own service.');
  const responses = classes
    .slice(0, waits.length)
    .map(({ k, tag, mean }) =>
      sheet.let(`T_{${k}}`, calc`${waits[k - 1]} + ${mean}`, { ...time, tag, measure: `classResponseTime.${k - 1}` }),
    );
  if (unstable) return sheet.steps;

  sheet.step('Totals', 'By Little’s law, class $k$ has $\\lambda_k T_k$ jobs present, each at its holding cost $h_k$.');
  const T = (k: number): Term => named('T_i', responses[k - 1].value);
  sheet.let(
    tex`\text{cost}`,
    overClasses(classes, ({ lambda }, k) => calc`${named('h_i', params.classes[k - 1].cost)} * ${lambda} * ${T(k)}`),
    { measure: 'costRate' },
  );
  const L = sheet.let(
    'L',
    overClasses(classes, ({ lambda }, k) => calc`${lambda} * ${T(k)}`),
    { measure: 'meanJobs' },
  );
  sheet.let('E[T]', calc`${L} / ${overClasses(classes, ({ lambda }) => lambda)}`, {
    ...time,
    measure: 'meanResponseTime',
  });
  return sheet.steps;
}
