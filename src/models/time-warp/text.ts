import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`A job is split between two processes that do not wait for each other. Process $i$ takes steps at rate $\lambda_i$, with exponential times between them, and each step sends a message with probability $q_i$. A receiver that is ahead of the sender has worked from a past that has just changed, so it rolls back to the sender’s position. Otherwise it ignores the message.`,
    tex`The lead $D(t)$ of process 1 over process 2 is a continuous-time Markov chain, and its stationary distribution is geometric on each side of zero. Without messages nothing is undone, and the speedup is 2. If the slower process sends any messages at all, however rarely, the faster one cannot outpace it. The speedup is then at most $4\min(a, 1-a)$, where $a = \lambda_1/(\lambda_1+\lambda_2)$ is the relative speed.`,
    'The paper takes both message probabilities to be positive. If only one process sends, and it is at least as fast as the other, its messages find the other ahead ever more rarely. The speedup is then 2, and only the separation has no steady state.',
    'The paper does not solve more than two processes, so here they are simulated. Odd-numbered processes are like process 1 and even-numbered ones like process 2, and each message goes to one of the others at random.',
  ],
  formulas: [],
  corrections: [
    {
      id: 'roots',
      title: 'The roots in Eqs. 4.9 and 4.10',
      text: tex`The text has $\bar q_2$ and $\bar q_1$ under the square roots, where $q_2$ and $q_1$ belong: the discriminant $1 - 4a\bar a\bar q_2$ equals $(1-2a)^2 + 4a\bar a q_2$. The paper’s own balanced case, $r_2 = 1 + \sqrt{q_2}$, follows only from the corrected form.`,
    },
    {
      id: 'first-probabilities',
      title: 'The denominators of Eqs. 4.11 and 4.12',
      text: tex`The text divides by $q_2$ and $q_1$, where $\bar q_2$ and $\bar q_1$ belong: the numerator of Eq. 4.7 vanishes at $r_1$ when $\bar a\bar q_2 p_1 = a r_1 p_0$. Only the corrected form gives $p_1 = p_0/r_2$, as the paper’s Eq. 4.16 requires. The slip does not reach the later equations.`,
    },
    {
      id: 'discontinuity',
      title: 'The discontinuity in Fig. 3',
      text: tex`The paper itself notes that its figure does not show the jump at $q = 0$ clearly. Ours draws both sides: $S = 2$ at $q = 0$, and the limit $4\min(a, 1-a)$ as $q$ falls to 0.`,
    },
  ],
};
