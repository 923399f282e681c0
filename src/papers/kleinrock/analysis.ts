import type { Section } from '../paper';

const tex = String.raw;

export const analysis: Section[] = [
  {
    id: 'model',
    number: '3',
    title: 'Two processes that roll each other back',
    blocks: [
      tex`Split a simulation between two processors, and let each run ahead without waiting for the other, as in Jefferson’s time warp. Process $i$ advances one step at a time, after exponential times of rate $\lambda_i$. With probability $q_i$, a step also sends a message. A receiver that is level with the sender or behind it carries on. A receiver that is ahead has just had its past changed, so it rolls back to the sender’s position.`,
      { diagram: 'time-warp', caption: 'A message from the lagging process undoes the other’s lead.' },
      tex`Only the difference between the two positions matters. The times between steps are memoryless, so the lead $D(t)$ of process 1 is a continuous-time Markov chain on all the integers. The aim is its stationary distribution. Here are the values that section 4 will reach.`,
      { result: '3.1', name: 'Stationary distribution of the lead' },
    ],
  },
  {
    id: 'balance',
    number: '4',
    title: 'Analysis: the balance equations',
    blocks: [
      'The lead moves like a random walk, except that a message from the lagging process sends it straight back to 0.',
      { result: 'chain', name: 'The Markov chain of the lead' },
      tex`In the steady state, the rate out of each state equals the rate in. A lead of $k \ge 1$ is reached from $k - 1$ when process 1 steps, or from $k + 1$ when process 2 steps without sending, which has probability $\bar q_2 = 1 - q_2$. The negative leads mirror this, and state 0 also collects every rollback.`,
      { result: '4.1', name: 'Balance when process 1 leads' },
      { result: '4.2', name: 'Balance when process 2 leads' },
      { result: '4.3', name: 'Balance when they are level' },
    ],
  },
  {
    id: 'transforms',
    number: '4',
    title: 'Analysis: the solution by z-transforms',
    blocks: [
      tex`There are infinitely many equations, but a $z$-transform turns all those of one side into a single equation. Take one transform for each side. (This $Q$ is unrelated to the waste probability.)`,
      { result: '4.4', name: 'Transform of the positive leads' },
      { result: '4.5', name: 'Transform of the negative leads' },
      tex`Only the ratio of the two rates affects the distribution. So divide by their sum, and write $\bar a = 1 - a$.`,
      { result: '4.6', name: 'Relative speed' },
      tex`Multiply Eq. 4.1 by $z^k$ and sum over $k \ge 1$. Then $p_{k-1}$ turns into $z\,(R(z) + p_0)$ and $p_{k+1}$ into $R(z)/z - p_1$. Solve for $R(z)$, and treat Eq. 4.2 in the same way.`,
      { result: '4.7', name: '$R(z)$, with two unknowns left' },
      { result: '4.8', name: '$Q(z)$, its mirror image' },
      'Each denominator is a quadratic. When both processes send, as the paper assumes, one root lies between 0 and 1 and the other above 1.',
      { result: '4.9', name: 'Roots for $R(z)$, corrected' },
      { result: '4.10', name: 'Roots for $Q(z)$, corrected' },
      { erratum: 'roots', printed: { result: 'r2-as-printed' }, computed: { result: 'r2' } },
      tex`Now comes the key step. The coefficients of $R(z)$ are probabilities, so it is finite wherever $|z| \le 1$. Its denominator vanishes at $r_1$, which lies in that disc, so its numerator must vanish there too. That gives $p_1$ as a multiple of $p_0$, and $s_1$ does the same for $p_{-1}$.`,
      { result: '4.11', name: 'Probability of a lead of 1, corrected' },
      { result: '4.12', name: 'Probability of a lead of −1, corrected' },
      {
        erratum: 'first-probabilities',
        printed: { result: 'first-probabilities-as-printed' },
        computed: { result: 'first-probabilities' },
      },
      tex`Only $p_0$ is still unknown. The probabilities sum to 1, and each transform at $z = 1$ is the total probability of its side. Putting Eq. 4.11 into Eq. 4.7 gives $R(1) = p_0/(r_2 - 1)$, and $Q(1)$ follows in the same way.`,
      { result: '4.13', name: 'Normalization' },
      { result: '4.14', name: 'Probability of being level' },
      'The smaller root now cancels between each numerator and its denominator. What remains is the sum of a geometric series, so the probabilities can be read off as its coefficients.',
      { result: '4.15', name: 'The transforms, solved' },
      { result: '4.16', name: tex`Stationary distribution, for $k \ge 0$` },
      tex`Raise $q_2$, and $r_2$ grows while $s_2$ stays as it is: the messages of process 2 shorten only the leads of process 1.`,
    ],
  },
  {
    id: 'speedup',
    number: '4',
    title: 'Analysis: separation and speedup',
    blocks: [
      'The mean distance between the two processes follows from the two geometric sides.',
      { result: '4.17', name: 'Mean separation' },
      tex`Together the processes take $\lambda_1 + \lambda_2$ steps per unit of time, but not all of them last. A message from a process that was $k$ steps behind undoes $k - 1$ steps, because the sender has just advanced by one. The speedup is the rate of the steps that last, divided by the rate $(\lambda_1 + \lambda_2)/2$ of one average processor. Each term that is subtracted below is the fraction of all steps that is lost on one side.`,
      { result: '4.18', name: 'Speedup' },
      tex`Try making process 1 much faster. The speedup falls, and even drops below 1, because process 1 gains steps only to lose them, while the processor that it is compared with gets faster too.`,
    ],
  },
];
