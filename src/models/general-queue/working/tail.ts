import { unlessRefused } from '#framework';
import { calc, RATE, type Sheet, TIME } from '#framework/working';
import type { GeneralParams } from '../parameters';
import type { Queue } from '../queue';
import { hasShapes, hasTail, type Method, methodOf } from '../solver/method';
import { waitingQuantile, waitingTail } from '../solver/tail';
import { exponentialWait, ifConverges } from '../solver/waits';

const tex = String.raw;

const ERLANG_WAITS = tex`P(T_q > t) = \sum_{n=c}^{K-1} \frac{P_n}{1 - P_K} \sum_{j=0}^{n-c} e^{-c\mu t}\,\frac{(c\mu t)^j}{j!}`;
const AHEAD = tex`A customer who finds $n \ge c$ present waits for $n - c + 1$ departures, at the rate $c\mu = c/E[S]$.`;

/** For each method that has no closed form: a sentence and its formula. */
const METHODS: Partial<Record<Method, [string, string]>> = {
  'pollaczek-khinchine': [
    'The Pollaczek–Khinchine transform equation gives the Laplace–Stieltjes transform of the time in queue from that of a service time, $B^*$. It is inverted numerically.',
    tex`W_q^*(s) = \frac{(1-\rho)\,s}{s - \lambda + \lambda B^*(s)}`,
  ],
  'phase-type': [
    tex`The time in queue is phase-type too, with the phases of a service time. That has the subgenerator $T$ and the exit rates $\tau$, and $\eta$ is the initial distribution of a ladder height.`,
    tex`P(T_q > t) = \eta\,e^{(T + \tau\eta)\,t}\,\mathbf{1}`,
  ],
  franx: [
    tex`Franx’s formula gives the tail from the number in queue $Q$. In it, $k$ is the least whole number above $t/E[S]$.`,
    tex`P(T_q > t) = P(Q + N \ge kc), \qquad N \sim \text{Poisson}\bigl(\lambda\,(k\,E[S] - t)\bigr)`,
  ],
  'embedded-chain': [AHEAD, ERLANG_WAITS],
  'birth-death': [AHEAD, ERLANG_WAITS],
};

/** What each addition does to the Pollaczek–Khinchine transform. */
function writeChanges(sheet: Sheet, { batch, setup, vacation, outages }: Queue): void {
  if (outages) sheet.say(tex`With repairs, $B^*(s)$ becomes $B^*\bigl(s + (1 - R^*(s))/m_f\bigr)$.`);
  if (batch)
    sheet.say(
      tex`With batches whose size has the generating function $G$, $B^*$ in the denominator becomes $G(B^*)$. The factor $(1 - G(B^*))/(E[X]\,(1 - B^*))$ then adds the wait for those ahead in the same batch.`,
    );
  if (setup) sheet.say(tex`Set-up times multiply it by $(\lambda + (s - \lambda)\,U^*(s))/(s\,(1 + \lambda E[U]))$.`);
  if (vacation) sheet.say(tex`Vacations multiply it by $(1 - V^*(s))/(s\,E[V])$.`);
}

export function writeTail(sheet: Sheet, { deadline, quantile }: GeneralParams, queue: Queue): void {
  const method = methodOf(queue);
  if (!method || method === 'deterministic' || queue.K === queue.c || !hasTail(queue)) return;
  const values = unlessRefused(() =>
    ifConverges(() => {
      const tail = waitingTail(queue);
      return { late: tail(deadline), time: waitingQuantile(queue, tail, quantile) };
    }),
  );
  if (!values) return;
  const approximate = !hasShapes(queue);
  const [LATE, QUANTILE] = [
    { measure: 'waitingTimeTail', approximate },
    { ...TIME, measure: 'waitingTimeQuantile', approximate },
  ];
  sheet.step('The tail of the time in queue');
  if (approximate)
    sheet.say('Two moments do not determine the tail, so a time that has only an SCV is taken to be gamma.');
  const [t, q] = [sheet.given('t', deadline, TIME), sheet.given('q', quantile)];
  const told = METHODS[method];
  if (told) {
    sheet.say(told[0]);
    sheet.tex(told[1]);
    if (method === 'pollaczek-khinchine') writeChanges(sheet, queue);
    sheet.given('P(T_q > t)', values.late, LATE);
  } else {
    sheet.say(
      tex`Service is exponential, so those who wait do so for an exponential time, with the rate $\theta = c\,(1-\sigma)/E[S]$. For Poisson arrivals, $\sigma = \rho$.`,
    );
    const { probability, rate } = exponentialWait(queue);
    const [P, theta] = [sheet.given(tex`P_{\text{wait}}`, probability), sheet.given('\\theta', rate, RATE)];
    sheet.let('P(T_q > t)', calc`${P} * exp(-(${theta} * ${t}))`, LATE);
    if (values.time > 0) return void sheet.let('t_q', calc`ln(${P} / (1 - ${q})) / ${theta}`, QUANTILE);
  }
  sheet.say(tex`The quantile $t_q$ is the least time at which the tail is at most $1 - q$.`);
  sheet.given('t_q', values.time, QUANTILE);
}
