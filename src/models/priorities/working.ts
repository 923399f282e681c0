import type { WorkingStep } from '#framework';
import { calc, named, Sheet, sumOf, type Term } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { instability, namesOf, type PriorityParams } from './parameters';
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

function writeWaits(sheet: Sheet, params: PriorityParams, classes: ClassTerms[], c: Term, sigmas: Term[]): Term[] {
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
    const lengths = sigmas.map((sigma, k) =>
      k === 0 ? named('Q_0', 0) : sheet.given(`Q_{${k}}`, queueLength(c.value, sigma.value)),
    );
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
  sheet.step(
    'Until a server is free',
    'Nobody is interrupted, so even the top class waits for a service to end. That takes $W_0$ on average.',
  );
  const busy = c.value > 1 && writeErlangC(sheet, { c, a: sheet.let('a', calc`${c} * ${rho}`), rho });
  const W0 = sheet.let('W_0', busy ? calc`${busy} * ${classes[0].mean} / ${c}` : residualWork(classes), time);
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
  const stop =
    instability(params) ??
    (!isExact(params) &&
      'No formula goes on from here for several servers, unless all service is exponential with one mean. The page simulates the system.');
  if (stop) {
    sheet.plain(stop);
    return sheet.steps;
  }

  const waits = writeWaits(sheet, params, classes, c, sigmas);
  sheet.step(
    'Response times and totals',
    'Add each class’s own service. By Little’s law, the class has $\\lambda_k T_k$ jobs present, each at its holding cost $h_k$.',
  );
  const responses = classes.map(({ k, tag, mean }) =>
    sheet.let(`T_{${k}}`, calc`${waits[k - 1]} + ${mean}`, { ...time, tag, measure: `classResponseTime.${k - 1}` }),
  );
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
