import type { WorkingStep } from '#framework';
import { calc, Sheet, type Term, TIME } from '#framework/working';
import { hasTrace, instability, type Policy, type SchedulingParams } from './parameters';
import { meanResponse, residence } from './solver/response';
import { type Sizes, sizesOf } from './solver/sizes';
import { writeTrace } from './trace/working';

const tex = String.raw;
const AT_SIZE = { ...TIME, measure: 'responseTimeAtSize' };

interface Known {
  sheet: Sheet;
  sizes: Sizes;
  lambda: Term;
  mean: Term;
  rho: Term;
  x: Term;
}

function writeResidual({ sheet, sizes, lambda, mean }: Known): Term {
  sheet.step(
    'The residual service time',
    'An arrival cannot preempt, so it first waits for the job in service to finish. By PASTA, the residual service time that it finds has the time average $R$, in which an idle server counts as 0. It grows with the SCV $C_s^2$ of the service times.',
  );
  const scv = sheet.given('C_s^2', Math.max(Number((sizes.second - 1).toFixed(12)), 0));
  const second = sheet.let('E[S^2]', calc`(1 + ${scv}) * ${mean}^2`);
  return sheet.let('R', calc`${lambda} * ${second} / 2`, TIME);
}

/** The loads of the sizes up to x and under x. */
function writeLoads({ sheet, sizes, lambda, mean, x }: Known): [Term, Term] {
  const { workAt } = sizes.momentsAt(x.value / mean.value);
  sheet.step(
    'The jobs that go ahead',
    tex`A job of size $x$ waits for the jobs of size at most $x$ that it finds, whose utilization is $\rho(x)$. Later arrivals overtake it only if they are strictly smaller, and their utilization is $\rho^-(x)$.`,
  );
  const upTo = sheet.given(tex`E[S;\ S \le x]`, mean.value * sizes.law.upTo(1, x.value / mean.value), TIME);
  const load = sheet.let(tex`\rho(x)`, calc`${lambda} * ${upTo}`);
  if (workAt === 0) return [load, sheet.let(tex`\rho^-(x)`, load)];
  const below = sheet.given(tex`E[S;\ S < x]`, Math.max(upTo.value - mean.value * workAt, 0), TIME);
  return [load, sheet.let(tex`\rho^-(x)`, calc`${lambda} * ${below}`)];
}

function writeSquares({ sheet, sizes, mean, x }: Known): Term {
  return sheet.given(tex`E[S^2;\ S \le x]`, mean.value ** 2 * sizes.law.upTo(2, x.value / mean.value));
}

function writeTruncated(known: Known): { tail: Term; squares: Term } {
  const { sheet, sizes, mean, x } = known;
  const tail = sheet.given('P(S > x)', sizes.law.over(0, x.value / mean.value));
  return { tail, squares: sheet.let(tex`E[\min(S, x)^2]`, calc`${writeSquares(known)} + ${x}^2 * ${tail}`) };
}

/** Writes W(x), and for a policy whose mean has a closed form, gives that too. */
function writeAtSize(policy: Policy, known: Known): { atSize: Term; overall?: Term } {
  const { sheet, sizes, lambda, mean, rho, x } = known;
  const title = 'A job of size x';
  const result = (formula: Term): Term => sheet.let('W(x)', formula, AT_SIZE);
  switch (policy) {
    case 'ps':
    case 'plcfs':
      sheet.step(
        title,
        policy === 'ps'
          ? 'Under processor sharing, jobs of every size have the same mean slowdown, whatever the distribution of the service times.'
          : 'The job starts service at once. Each later arrival preempts it for a whole busy period.',
      );
      return { atSize: result(calc`${x} / (1 - ${rho})`), overall: calc`${mean} / (1 - ${rho})` };
    case 'sjf': {
      const R = writeResidual(known);
      const [upTo, under] = writeLoads(known);
      sheet.step(
        title,
        'Each size is a class of a non-preemptive priority queue, so Cobham’s formula gives the time in queue. The job is then served without a break.',
      );
      return { atSize: result(calc`${x} + ${R} / ((1 - ${under}) * (1 - ${upTo}))`) };
    }
    case 'psjf': {
      const [upTo, under] = writeLoads(known);
      sheet.step(
        title,
        'Larger jobs never delay this one. The first term is its own service, lengthened by the smaller jobs that preempt it. The second is its wait until that service begins.',
      );
      return {
        atSize: result(
          calc`${x} / (1 - ${under}) + ${lambda} * ${writeSquares(known)} / (2 * (1 - ${under}) * (1 - ${upTo}))`,
        ),
      };
    }
    case 'srpt': {
      const [upTo, under] = writeLoads(known);
      sheet.step(
        'The wait until service begins',
        'A larger job also goes ahead once its remaining time has fallen to $x$. So every job counts here, with its size truncated at $x$.',
      );
      const { squares } = writeTruncated(known);
      const wait = sheet.let(
        tex`W_{\text{wait}}(x)`,
        calc`${lambda} * ${squares} / (2 * (1 - ${under}) * (1 - ${upTo}))`,
        TIME,
      );
      sheet.step(
        title,
        'The residence time runs from the start of service to departure. As the job’s remaining time $t$ falls, fewer arrivals are small enough to preempt it. The integral is evaluated numerically.',
      );
      sheet.tex(tex`W_{\text{res}}(x) = \int_0^x \frac{dt}{1 - \rho^-(t)}`);
      const rest = sheet.given(
        tex`W_{\text{res}}(x)`,
        mean.value * residence(rho.value, sizes, x.value / mean.value),
        TIME,
      );
      return { atSize: result(calc`${wait} + ${rest}`) };
    }
    case 'las': {
      sheet.step(
        'The work that goes ahead',
        'By the time a job of size $x$ departs, every other job has either finished or received $x$ of service. So the job sees a queue whose service times are truncated at $x$.',
      );
      const upTo = sheet.given(tex`E[S;\ S \le x]`, mean.value * sizes.law.upTo(1, x.value / mean.value), TIME);
      const { tail, squares } = writeTruncated(known);
      const truncated = sheet.let(tex`\rho_x`, calc`${lambda} * (${upTo} + ${x} * ${tail})`);
      sheet.step(
        title,
        'The job stays for one busy period of the truncated queue. That busy period starts with the job’s own work and the truncated work that it finds.',
      );
      return { atSize: result(calc`${x} / (1 - ${truncated}) + ${lambda} * ${squares} / (2 * (1 - ${truncated})^2)`) };
    }
    default: {
      const R = writeResidual(known);
      sheet.step(
        title,
        'Every policy that ignores the sizes and never preempts has the same mean time in queue, which is given by the Pollaczek–Khinchine formula.',
      );
      const wait = sheet.let('W_q', calc`${R} / (1 - ${rho})`, { ...TIME, measure: 'meanWaitingTime' });
      return { atSize: result(calc`${x} + ${wait}`), overall: calc`${mean} + ${wait}` };
    }
  }
}

export function working(params: SchedulingParams): WorkingStep[] {
  const sheet = new Sheet();
  if (hasTrace(params)) writeTrace(sheet, params);
  sheet.step(
    'The utilization',
    'The server is busy for the same fraction of time under every policy. The queue is stable only if that fraction is below 1.',
  );
  const lambda = sheet.given(tex`\lambda`, params.lambda, { dimension: 'rate' });
  const mean = sheet.given('E[S]', params.meanService, TIME);
  const x = sheet.given('x', params.jobSize, TIME);
  const unstable = instability(params);
  const rho = sheet.let(tex`\rho`, calc`${lambda} * ${mean}`, unstable ? {} : { measure: 'utilization' });
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }

  const sizes = sizesOf(params.sizes);
  const { atSize, overall } = writeAtSize(params.policy, { sheet, sizes, lambda, mean, rho, x });
  sheet.let(tex`\text{slowdown}`, calc`${atSize} / ${x}`, { measure: 'slowdown' });

  const about = { ...TIME, measure: 'meanResponseTime' };
  const how = overall
    ? '$W(x)$ is linear in $x$, so its mean is its value at $x = E[S]$.'
    : sizes.law.atoms?.length === 1
      ? 'Every job has the same size, so $W$ is the value of $W(x)$ at $x = E[S]$.'
      : sizes.law.atoms
        ? 'Average $W(x)$ over the values in the table, each with its probability.'
        : 'Average $W(x)$ over the density $f$ of the service times, by numerical integration.';
  sheet.step('All jobs', `${how} Little’s law then gives the mean number in system.`);
  if (!overall && sizes.edges.length > 0) sheet.tex(tex`W = \int_0^\infty W(x)\, f(x)\, dx`);
  const response = overall
    ? sheet.let('W', overall, about)
    : sheet.given('W', mean.value * meanResponse(params.policy, rho.value, sizes), about);
  sheet.let('L', calc`${lambda} * ${response}`, { measure: 'meanJobs' });
  return sheet.steps;
}
