import type { WorkingStep } from '#framework';
import { calc, Sheet, type Term } from '#framework/working';
import { instability, type Policy, type SchedulingParams } from './parameters';
import { meanResponse, residence } from './solver/response';
import { type Sizes, sizesOf } from './solver/sizes';

const tex = String.raw;
const time = { dimension: 'time' } as const;
const AT_SIZE = { ...time, measure: 'responseTimeAtSize' };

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
    'The job in service',
    'An arrival cannot interrupt, so it first waits out what is left of the job in service. Counting 0 for an idle server, that averages $V$, and grows with the variability $C^2$ of the sizes.',
  );
  const scv = sheet.given('C^2', Math.max(Number((sizes.second - 1).toFixed(12)), 0));
  const second = sheet.let('E[S^2]', calc`(1 + ${scv}) * ${mean}^2`);
  return sheet.let('V', calc`${lambda} * ${second} / 2`, time);
}

/** The loads of the sizes up to x and under x. */
function writeLoads({ sheet, sizes, lambda, mean, x }: Known): [Term, Term] {
  const { workAt } = sizes.momentsAt(x.value / mean.value);
  sheet.step(
    'The jobs that go ahead',
    tex`Jobs up to size $x$ that are present go first, and make the load $\rho(x)$. Of those that come later, only the smaller ones do, with the load $\rho^-(x)$.`,
  );
  const upTo = sheet.given(tex`E[S;\ S \le x]`, mean.value * sizes.law.upTo(1, x.value / mean.value), time);
  const load = sheet.let(tex`\rho(x)`, calc`${lambda} * ${upTo}`);
  return [load, workAt > 0 ? sheet.given(tex`\rho^-(x)`, 0) : sheet.let(tex`\rho^-(x)`, load)];
}

function writeSquares({ sheet, sizes, mean, x }: Known): Term {
  return sheet.given(tex`E[S^2;\ S \le x]`, mean.value ** 2 * sizes.law.upTo(2, x.value / mean.value));
}

function writeCapped(known: Known): { tail: Term; squares: Term } {
  const { sheet, sizes, mean, x } = known;
  const tail = sheet.given('P(S > x)', sizes.law.over(0, x.value / mean.value));
  return { tail, squares: sheet.let(tex`E[\min(S, x)^2]`, calc`${writeSquares(known)} + ${x}^2 * ${tail}`) };
}

/** Writes T(x), and for a policy whose mean has a closed form, gives that too. */
function writeAtSize(policy: Policy, known: Known): { atSize: Term; overall?: Term } {
  const { sheet, sizes, lambda, mean, rho, x } = known;
  const title = 'A job of size x';
  const result = (formula: Term): Term => sheet.let('T(x)', formula, AT_SIZE);
  switch (policy) {
    case 'ps':
    case 'plcfs':
      sheet.step(
        title,
        policy === 'ps'
          ? 'On average, sharing stretches jobs of every size by the same factor, whatever the distribution of the sizes.'
          : 'It starts at once, and each later arrival interrupts it for a whole busy period.',
      );
      return { atSize: result(calc`${x} / (1 - ${rho})`), overall: calc`${mean} / (1 - ${rho})` };
    case 'sjf': {
      const V = writeResidual(known);
      const [upTo, under] = writeLoads(known);
      sheet.step(
        title,
        'It waits as a class would under priority without preemption, and is then served without a break.',
      );
      return { atSize: result(calc`${x} + ${V} / ((1 - ${under}) * (1 - ${upTo}))`) };
    }
    case 'psjf': {
      const [upTo, under] = writeLoads(known);
      sheet.step(
        title,
        'It does not see larger jobs at all. Smaller ones stretch its own service, and it waits for those that it finds.',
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
        'Until its first service',
        'A larger job counts too, once it has only $x$ left. So each job stands in the way with its size capped at $x$.',
      );
      const { squares } = writeCapped(known);
      const wait = sheet.let('W(x)', calc`${lambda} * ${squares} / (2 * (1 - ${under}) * (1 - ${upTo}))`, time);
      sheet.step(
        title,
        'From then on, fewer and fewer arrivals are small enough to interrupt it. The integral is taken numerically.',
      );
      sheet.tex(tex`R(x) = \int_0^x \frac{dt}{1 - \rho^-(t)}`);
      const rest = sheet.given('R(x)', mean.value * residence(rho.value, sizes, x.value / mean.value), time);
      return { atSize: result(calc`${wait} + ${rest}`) };
    }
    case 'las': {
      sheet.step(
        'The work that goes ahead',
        'Before a job of size $x$ is done, every other job present has had $x$ of service, or all that it needs.',
      );
      const upTo = sheet.given(tex`E[S;\ S \le x]`, mean.value * sizes.law.upTo(1, x.value / mean.value), time);
      const { tail, squares } = writeCapped(known);
      const r = sheet.let('r', calc`${lambda} * (${upTo} + ${x} * ${tail})`);
      sheet.step(
        title,
        'It lasts as long as a busy period of the capped jobs, begun by itself and the capped work that it finds.',
      );
      return { atSize: result(calc`${x} / (1 - ${r}) + ${lambda} * ${squares} / (2 * (1 - ${r})^2)`) };
    }
    default: {
      const V = writeResidual(known);
      sheet.step(
        title,
        'Every order that ignores the sizes and never preempts has the same mean wait, given by the Pollaczek–Khinchine formula.',
      );
      const wait = sheet.let('W_q', calc`${V} / (1 - ${rho})`, { ...time, measure: 'meanWaitingTime' });
      return { atSize: result(calc`${x} + ${wait}`), overall: calc`${mean} + ${wait}` };
    }
  }
}

export function working(params: SchedulingParams): WorkingStep[] {
  const sheet = new Sheet();
  sheet.step('The load', 'The server is busy for this share of the time under every policy, and it must be below 1.');
  const lambda = sheet.given(tex`\lambda`, params.lambda, { dimension: 'rate' });
  const mean = sheet.given('E[S]', params.meanService, time);
  const x = sheet.given('x', params.jobSize, time);
  const unstable = instability(params);
  const rho = sheet.let(tex`\rho`, calc`${lambda} * ${mean}`, unstable ? {} : { measure: 'utilization' });
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }

  const sizes = sizesOf(params.sizes);
  const { atSize, overall } = writeAtSize(params.policy, { sheet, sizes, lambda, mean, rho, x });
  sheet.let(tex`\text{slowdown}`, calc`${atSize} / ${x}`, { measure: 'slowdown' });

  const about = { ...time, measure: 'meanResponseTime' };
  const how = overall
    ? '$T(x)$ is a straight line, so put in the mean size.'
    : sizes.edges.length === 0
      ? 'Every job has the mean size, so this is $T(E[S])$.'
      : 'Average $T(x)$ over the density $f$ of the sizes, numerically.';
  sheet.step('All jobs', `${how} Little’s law then gives the mean number present.`);
  if (!overall && sizes.edges.length > 0) sheet.tex(tex`E[T] = \int_0^\infty T(x)\, f(x)\, dx`);
  const response = overall
    ? sheet.let('E[T]', overall, about)
    : sheet.given('E[T]', mean.value * meanResponse(params.policy, rho.value, sizes), about);
  sheet.let('L', calc`${lambda} * ${response}`, { measure: 'meanJobs' });
  return sheet.steps;
}
