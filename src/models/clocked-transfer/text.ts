import type { ModelText } from '#framework';

export const text: ModelText = {
  explanation: [
    'One processor collects events, and another works on them. Events arrive as a Poisson stream of rate $\\lambda$ and gather in a secondary queue with no limit. A clock ticks every $T$. At each tick, as many as fit cross into the primary system, which has $S$ waiting places and one server, so $N = S + 1$ places in all. The rest are rejected, and try again at the next tick.',
    'Service is exponential with rate $\\mu$, but every tick costs an overhead $T_{OH}$ in which the server stands still. Tick too often, and overhead eats the capacity. Tick too seldom, and events wait long for the clock, while the server empties its buffer and idles. So with any overhead, the stable periods have a lower limit, an upper limit, and a best value between them. At too high a load there are none.',
    'Just after a tick, the secondary queue is empty unless the primary system is full. The total $K$ therefore describes both queues, and is a Markov chain. The order of transfer, oldest first (FIFO) or by lot (RANDOM), leaves $K$ and every mean alone, but changes how unequal the waits are.',
  ],
  formulas: [
    {
      label: 'From one tick to the next',
      tex: "K' = K - \\min(D, K, N) + G, \\quad D \\sim \\mathrm{Poisson}\\bigl(\\mu (T - T_{OH})\\bigr), \\quad G \\sim \\mathrm{Poisson}(\\lambda T)",
    },
    { label: 'Stable exactly when', tex: '\\lambda T < E[\\min(D, N)]' },
    {
      label: 'The paper’s condition, necessary only (Eq. 3.3)',
      tex: '\\frac{T_{OH}}{1 - \\rho} < T < \\frac{N}{\\lambda}',
    },
    {
      label: 'Mean prequeueing delay (Eqs. 3.12, 3.14)',
      tex: 'E[T_{PQD}] = \\frac{T}{2} + \\frac{E[Y(0)]}{\\lambda}, \\quad Y(0) = \\max(K - N, 0)',
    },
    {
      label: 'Mean queueing delay (Eq. 3.13), with X in the primary system',
      tex: 'E[T_{WQ}] = \\frac{E[X]}{\\lambda} - \\frac{1}{\\mu}',
    },
    {
      label: 'FIFO: R rejections, with A events ahead at the first tick',
      tex: 'P(R > n) = P\\Bigl(A - \\sum_{i=1}^{n} \\min(D_i, N) \\ge N\\Bigr)',
    },
    {
      label: 'RANDOM: y candidates for f free places',
      tex: 'P(\\text{rejected}) = \\frac{\\max(y - f, 0)}{y}',
    },
    {
      label: 'The paper’s law for RANDOM (Eqs. 5.5, 5.7)',
      tex: 'P(R > n) \\approx B_0 B_1^{\\,n}, \\quad E[T_{PQD}] = T \\Bigl(\\frac{1}{2} + \\frac{B_0}{1 - B_1}\\Bigr)',
    },
  ],
  corrections: [
    {
      id: 'clocked-transfer-1',
      title: 'Eq. 3.3 does not ensure stability',
      text: 'It checks time and room separately, but a period can run short of either, so the true condition is $\\lambda T < E[\\min(D, N)]$. With $\\mu = 1$, $S = 5$ and $T_{OH} = 1$ the paper admits $5 < T < 7.5$ at $\\rho = 0.8$, although above $\\rho \\approx 0.761$ every period is unstable. For Fig. 5 it prints $2 < T < 22$, where the true range is $2.000 < T < 21.978$.',
    },
    {
      id: 'clocked-transfer-2',
      title: 'The law for RANDOM transfer is an approximation',
      text: 'Eq. 5.5 treats retries as independent. But an event that has failed often is probably in a long queue, and will probably fail again, so the exact tail is heavier far out. The paper gives no formula for $B_1$. Here it is the share of retries that fail, which makes the mean of Eq. 5.7 exact.',
    },
    {
      id: 'clocked-transfer-3',
      title: 'The best period at load 0.6 is 5.38 mean service times',
      text: 'The text names $T = 5$, and warns that it is unstable at $\\rho = 0.8$. With $\\mu = 1$ and Fig. 5’s buffer and overhead, the minimum lies at $T = 5.38$, and 5 costs under 1% more delay. The warning holds for 5 but not for 5.38: at $\\rho = 0.8$ the shortest stable period is 5.007.',
    },
  ],
};
