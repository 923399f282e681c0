import type { Section } from '../paper';

const tex = String.raw;
const example = 'crowded';

export const distribution: Section[] = [
  {
    id: 'distribution',
    number: '5.1',
    title: 'The distribution of the prequeueing delay',
    example,
    blocks: [
      'A real-time system has deadlines, so the mean is not enough. Follow one tagged event, the paper’s test customer. It waits $t_B$ for its first tick, and then one more period for each of its $i$ rejections.',
      { figure: 'fig7', label: 'Fig. 7', sliders: ['lambda', 'period', 'buffer'] },
      { result: 'deadline', name: 'The deadline, as whole periods and a remainder' },
      'Arrivals are Poisson, so $t_B$ is uniform over the period. Let $w(i, t_B)$ be the probability of exactly $i$ rejections, given $t_B$. Dividing it by $T$ gives the density of the delay. Eqs. 5.1 to 5.4 hold for any transfer discipline, and the numbers here are for FIFO.',
      { result: '5.1', name: 'Density of the prequeueing delay' },
      'Integrating the density from the last whole period up to the deadline gives the probability of a delay in that interval. Adding the probability of all shorter delays gives the distribution function.',
      { result: '5.2', name: 'Probability of the last, partial period' },
      { result: '5.3', name: 'The distribution function, as a recursion' },
      'Unrolling the recursion leaves one integral for each whole period. Move the deadline past a multiple of $T$, and the sum gains a term.',
      { result: '5.4', name: 'The distribution function' },
    ],
  },
  {
    id: 'random',
    number: '5.2',
    title: 'RANDOM transfer',
    example,
    blocks: [
      'If the events to transfer are chosen at random, an early arrival has no advantage, so $w$ does not depend on $t_B$. The paper lets the first attempt fail with probability $B_0$, and every retry with probability $B_1$. The number of retries is then geometric, and the distribution function is linear between multiples of $T$.',
      { result: '5.5', name: 'Probability of $i$ rejections' },
      { result: '5.6', name: 'The distribution function under RANDOM transfer' },
      tex`The mean is half a period, plus one period for each rejection. The coefficient of variation is the standard deviation divided by that mean. Without rejections it would be $1/\sqrt{3}$, that of a uniform distribution.`,
      { result: '5.7', name: 'Mean prequeueing delay' },
      { result: 'coefficient-of-variation', name: 'Coefficient of variation of the prequeueing delay' },
      tex`Below, the tail $\overline{F}_{PQD}(t) = 1 - F_{PQD}(t)$ from these formulas stands beside the exact one. At the opening deadline it is a little too large. Move the deadline to 100, and it is far too small.`,
      { erratum: 'independent-retries', printed: { result: 'random-geometric' }, computed: { result: 'random-exact' } },
    ],
  },
  {
    id: 'fifo',
    number: '5.3',
    title: 'FIFO transfer',
    example,
    blocks: [
      'The paper omits this derivation, so here is ours. Suppose that the tagged event has $A$ events ahead of it at its first tick, in both queues together. It is rejected if $A \\ge N$. The primary system then starts each period full, and serves $M_1, M_2, \\dots$ events, until fewer than $N$ remain ahead.',
      { result: 'fifo-rejections', name: 'Probability of more than $i$ rejections, and the resulting delay' },
    ],
  },
  {
    id: 'comparison',
    number: '5.4',
    title: 'The two disciplines compared',
    blocks: [
      'The paper offers FIFO as the optimistic case and RANDOM as the pessimistic one, with real systems in between. Their means are equal, but on a logarithmic axis their tails part quickly.',
      { figure: 'fig8', label: 'Fig. 8', sliders: ['period', 'deadline', 'lambda'] },
      'The period also shapes the tail. A designer who must meet a deadline, or who wants the most predictable delay, may therefore choose a different period from one who minimizes the mean.',
      { figure: 'fig9', label: 'Fig. 9', sliders: ['period', 'deadline', 'overhead'] },
    ],
  },
];
