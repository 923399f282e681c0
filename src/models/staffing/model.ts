import { defineModel, type ModelText, type Related } from '#framework';
import { card } from './card';
import { holding, servers } from './figures/rosters';
import { table } from './figures/table';
import { level, queue } from './figures/time-varying';
import { measures } from './measures';
import { busiestOf, derive, parameters, type StaffingParams, validate } from './parameters';
import { presets } from './presets';
import { simulator } from './simulator';
import { solve } from './solver';
import { planOf } from './solver/plan';
import { working } from './working';

const tex = String.raw;

const text: ModelText = {
  explanation: [
    tex`The day is divided into intervals of length $T$. In each, customers arrive in a Poisson process of constant rate $\lambda$, and $c$ servers take them first come first served from one queue. Service times are exponential with mean $E[S] = 1/\mu$, and each waiting customer abandons at rate $\theta$. The service level is the fraction of all arrivals that start service within the deadline $t$.`,
    'The usual rule sizes each interval as if it were in its steady state, by Erlang C, or by Erlang A if customers abandon. It is called the stationary independent period-by-period (SIPP) rule. It works well when service times are short beside the intervals. Otherwise the congestion lags the arrivals and spills into later intervals, as Green, Kolesar and Whitt explain in “Coping with Time-Varying Demand When Setting Staffing Requirements for a Service System”.',
    'The time-varying queue is solved exactly, from an empty system at the start of the day. An interval may be overloaded, and its queue is then passed on. When the roster shrinks, a customer who loses a server goes back to the head of the line, and counts as having started. After the day’s end no customer arrives, and the last interval’s servers stay on.',
  ],
  formulas: [
    { label: 'Offered load', tex: tex`a = \lambda\, E[S]` },
    { label: 'Service level in Erlang C', tex: tex`\mathit{SL} = 1 - C(c, a)\, e^{-(c - a)\,t / E[S]}` },
    { label: 'Servers with a shrinkage s', tex: tex`\left\lceil \frac{c}{1 - s} \right\rceil` },
    { label: 'Rate of departures', tex: tex`d_n = \min(n, c)\,\mu + \max(n - c, 0)\,\theta` },
    { label: 'Forward equations', tex: tex`P_n' = \lambda P_{n-1} - (\lambda + d_n) P_n + d_{n+1} P_{n+1}` },
  ],
  corrections: [],
};

function related(params: StaffingParams): Related[] {
  const { arrivals, demand, interval, meanService, abandonment, deadline } = params;
  const i = busiestOf(params);
  const lambda = (arrivals[i] * demand) / interval;
  const steady = () => ({ lambda, mu: 1 / meanService, servers: planOf(params).needed()[i], abandonment, deadline });
  return lambda > 0
    ? [{ label: 'The busiest interval’s need, in steady state', model: 'markov-queue', params: steady }]
    : [];
}

export const model = defineModel({
  card,
  unit: 'min',
  parameters,
  measures,
  keyMeasures: [
    'dayServiceLevel',
    'worstServiceLevel',
    'intervalsMissed',
    'dayOccupancy',
    'abandonProbability',
    'serverHours',
  ],
  figures: { servers, level, queue, holding, table },
  working,
  presets,
  text,
  describe: ({ abandonment }) => `M(t)/M/c(t)${abandonment > 0 ? '+M' : ''}`,
  derive,
  validate,
  solve,
  simulator,
  related,
});
