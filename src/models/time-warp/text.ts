import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`A job is split between two processes that do not wait for each other. Process $i$ takes steps at rate $\lambda_i$, each after an exponential time, and with chance $q_i$ a step sends a message. A receiver that is ahead of the sender has worked on a past that has just changed, so it rolls back to the sender’s step. Otherwise it ignores the message.`,
    tex`The lead $D$ of process 1 over process 2 is a Markov chain, geometric on each side of zero. Without messages nothing is undone, and the speedup is 2. If the slower process sends any at all, however rarely, neither can outpace it, and the speedup is at most $4\min(a, 1-a)$, where $a = \lambda_1/(\lambda_1+\lambda_2)$.`,
    'The paper takes both chances to be positive. If only the faster process sends, or only one of two that are equally fast, its messages find the other ahead ever more rarely. The speedup is then 2, and only the separation has no steady state.',
    'The paper’s Fig. 1 sorts distributed systems by coupling and distance. Tightly coupled and close are parallel processing, backplane buses and fast local networks; loosely coupled and close, distributed processing and local or metropolitan networks; loosely coupled and far, remote access and wide-area networks. Tightly coupled and far has almost no examples, as it is so hard.',
    'The paper leaves more than two processes open, so here they are simulated. Odd-numbered processes are like process 1 and even-numbered ones like process 2, and each message goes to one of the others at random.',
  ],
  formulas: [
    {
      label: 'Roots (Eqs. 4.9 and 4.10, corrected)',
      tex: tex`r_2 = \frac{1 + \sqrt{(1-2a)^2 + 4a\bar a q_2}}{2a}, \qquad s_2 = \frac{1 + \sqrt{(1-2a)^2 + 4a\bar a q_1}}{2\bar a}, \qquad \bar a = 1 - a`,
    },
    {
      label: 'Distribution (Eqs. 4.14 and 4.16)',
      tex: tex`p_0 = \frac{(r_2-1)(s_2-1)}{r_2 s_2 - 1}, \qquad p_k = p_0\,r_2^{-k}, \qquad p_{-k} = p_0\,s_2^{-k}`,
    },
    {
      label: 'Mean separation (Eq. 4.17)',
      tex: tex`\bar K = p_0\left[\frac{r_2}{(r_2-1)^2} + \frac{s_2}{(s_2-1)^2}\right]`,
    },
    {
      label: 'Speedup (Eq. 4.18)',
      tex: tex`S = 2\left[1 - \frac{\bar a q_2 p_0}{(r_2-1)^2} - \frac{a q_1 p_0}{(s_2-1)^2}\right]`,
    },
    { label: 'Symmetric and balanced (Eq. 7.3)', tex: tex`S = \frac{4}{2 + \sqrt q}` },
  ],
  corrections: [
    {
      id: 'time-warp-1',
      title: 'The roots in Eqs. 4.9 and 4.10',
      text: tex`The text has $\bar q_2$ and $\bar q_1$ under the square roots, where $q_2$ and $q_1$ belong. The paper’s own balanced case, $r_2 = 1 + \sqrt{q_2}$, follows only from the corrected form.`,
    },
    {
      id: 'time-warp-2',
      title: 'The discontinuity in Fig. 3',
      text: tex`The paper says that its figure does not show the jump at $q = 0$ clearly. Ours draws both sides: $S = 2$ at $q = 0$, and the limit $4\min(a, 1-a)$ as $q$ falls to 0.`,
    },
  ],
};
