import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`One processor collects events, and another serves them. Events arrive in a Poisson process of rate $\lambda$ and wait in a secondary queue of unlimited capacity. A clock ticks with period $T$. At each tick, as many events as fit are transferred to the primary system, which has a buffer of size $S$ and one server, and so a capacity of $N = S + 1$. The other events are rejected, and try again at the next tick. None is lost.`,
    tex`Service times are exponential with rate $\mu$, but every tick costs an overhead $T_{OH}$, during which no event is served. If the period is too short, the overhead takes too much of the server’s time. If it is too long, events wait for the clock while the server empties its buffer and idles. So with any overhead, the stable periods have a lower limit and an upper limit, with an optimum between them. If the traffic intensity $\rho = \lambda/\mu$ is too high, no period is stable.`,
    'Just after a tick, the secondary queue is empty unless the primary system is full. The total number $K$ of events therefore describes both queues, and its values at the ticks form an embedded Markov chain. Events may be transferred in order of arrival (FIFO) or in random order (RANDOM). The discipline changes the distribution of the prequeueing delay, but it changes neither $K$ nor any mean.',
  ],
  formulas: [
    {
      label: 'The total from one tick to the next, with G arrivals and time for D services',
      tex: tex`K' = K - \min(D, K, N) + G, \quad D \sim \mathrm{Poisson}\bigl(\mu (T - T_{OH})\bigr), \quad G \sim \mathrm{Poisson}(\lambda T)`,
    },
    {
      label: 'RANDOM transfer, when y events are waiting and only f of them fit',
      tex: tex`P(\text{rejected}) = \frac{\max(y - f, 0)}{y}`,
    },
  ],
  corrections: [
    {
      id: 'stability',
      title: 'Eq. 3.3 is necessary for stability, but not sufficient',
      text: tex`It checks the service time and the capacity separately, but any one period can run short of either. The exact condition is $\lambda T < E[\min(D, N)]$, where $D$ is the number of services that a period has time for. With $\mu = 1$, $S = 5$ and $T_{OH} = 1$, Eq. 3.3 admits $5 < T < 7.5$ at $\rho = 0.8$, although no period is stable above $\rho \approx 0.761$. For Fig. 5 the paper prints $2 < T < 22$, and the exact range is $2.000 < T < 21.978$.`,
    },
    {
      id: 'optimal-period',
      title: 'The optimal period at ρ = 0.6 is 5.38 mean service times',
      text: tex`The paper gives $T = 5$ as the optimum, and warns that this period is unstable at $\rho = 0.8$. With $\mu = 1$ and the buffer size and overhead of Fig. 5, the minimum lies at $T = 5.38$, although $T = 5$ adds less than 1% to the delay. The warning holds for 5 but not for 5.38, because the shortest stable period at $\rho = 0.8$ is 5.007.`,
    },
    {
      id: 'independent-retries',
      title: 'The distribution for RANDOM transfer is an approximation',
      text: 'Eq. 5.5 treats an event’s retries as independent. But an event that has often been rejected is probably in a long queue, and so is more likely to be rejected again. The exact distribution therefore has a heavier far tail and a larger coefficient of variation. The paper gives no formula for $B_1$. Here it is the fraction of all retries that fail, which makes the mean in Eq. 5.7 exact.',
    },
  ],
};
