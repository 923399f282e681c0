import type { Term } from '../term';
import { BALKING } from './chain-links';

const tex = String.raw;

/** Single queues, and the results about them. */
export const queues: Term[] = [
  {
    id: 'kendall',
    name: 'Kendall’s notation',
    symbol: 'A/S/c/K/N',
    definition:
      'A queue’s short name, which gives its interarrival times, service times, servers, capacity and number of sources. The last two are left out if infinite. M stands for exponential, D for constant, $E_k$ for Erlang, and G for any distribution.',
    phrases: ['Kendall’s notation', 'Kendall notation'],
    live: '#/markov-queue?lambda=1.6&servers=2&capacity=5',
  },
  {
    id: 'little',
    name: 'Little’s law',
    definition:
      'In any stable system, the mean number inside equals the rate at which customers enter, times the mean time that each stays. It holds for all distributions and disciplines. If some arrivals are blocked, the rate counts only those admitted.',
    formula: tex`L = \lambda W, \qquad L_q = \lambda W_q`,
    also: ['Little’s formula', 'Little’s result'],
    elsewhere: tex`Kleinrock writes $\bar{N} = \lambda T$, and Harchol-Balter $E[N] = \lambda E[T]$.`,
    phrases: ['Little’s law', 'Little’s formula'],
    live: '#/markov-queue?fig=working',
    liveFirst: true,
  },
  {
    id: 'pasta',
    name: 'PASTA',
    definition:
      'Poisson arrivals see time averages: the fraction of them that find the system in a state equals the fraction of time that it spends in that state. Other arrivals need not, such as those from a finite source.',
    keywords: ['Poisson arrivals see time averages'],
    phrases: ['PASTA'],
    live: '#/markov-queue?lambda=2.4&servers=3&capacity=8&fig=working',
  },
  {
    id: 'erlang-b',
    name: 'Erlang B formula',
    symbol: 'B(c, r)',
    definition:
      'The blocking probability of a loss system, which has Poisson arrivals, $c$ servers and no buffer. It depends on the service times only through the offered load $r$.',
    formula: tex`B(c, r) = \frac{r^c/c!}{\sum_{n=0}^{c} r^n/n!}`,
    also: ['Erlang loss formula'],
    keywords: ['loss system', 'trunks'],
    phrases: ['Erlang B', 'Erlang’s B', 'Erlang’s loss formula', 'loss system'],
    live: '#/markov-queue?lambda=8&servers=10&capacity=10',
    liveFirst: true,
  },
  {
    id: 'erlang-c',
    name: 'Erlang C formula',
    symbol: 'C(c, r)',
    definition: tex`The probability of waiting in a stable M/M/c queue. It follows from the Erlang B formula, and gives $W_q = C(c, r)/(c\mu - \lambda)$.`,
    formula: tex`C(c, r) = \frac{B(c, r)}{1 - \rho + \rho\,B(c, r)}`,
    also: ['Erlang delay formula'],
    keywords: ['call centre staffing', 'multi-server queue'],
    phrases: ['Erlang C', 'Erlang’s C', 'Erlang’s delay formula'],
    live: '#/markov-queue?lambda=8&servers=10',
    liveFirst: true,
  },
  {
    id: 'erlang-a',
    name: 'Erlang A model',
    definition: tex`The M/M/c queue with abandonment, written M/M/c+M: each waiting customer leaves at rate $\theta$. For $\theta > 0$ it is stable at every arrival rate.`,
    also: ['Palm’s model'],
    phrases: ['Erlang A'],
    live: '#/markov-queue?lambda=10&servers=10&abandonment=0.5',
    liveFirst: true,
  },
  {
    id: 'infinite-server',
    name: 'Infinite-server queue',
    definition:
      'A queue with a server for every customer, so that nobody waits. In M/G/∞ the number in system has a Poisson distribution whose mean is the offered load.',
    also: ['self-service queue'],
    keywords: ['unlimited servers'],
    phrases: ['infinite-server queue'],
    live: '#/markov-queue?lambda=5&servers=inf&fig=distribution',
    liveFirst: true,
  },
  {
    id: 'engset',
    name: 'Engset formula',
    definition:
      'The blocking probability of a loss system with finitely many sources. The arrivals are not Poisson, and the fraction that are blocked is less than the fraction of time that all servers are busy.',
    phrases: ['Engset'],
    live: '#/markov-queue?lambda=0.3&servers=5&capacity=5&sources=20',
    liveFirst: true,
  },
  {
    id: 'finite-source',
    name: 'Finite-source queue',
    definition:
      'A queue whose customers come from a fixed number of sources, each of which sends nobody while its customer is in the system. The classic case is a set of machines that break down and wait for repair.',
    also: ['machine repairman', 'machine interference'],
    keywords: ['machine repair', 'finite population', 'calling population'],
    phrases: ['finite source', 'machine repair'],
    live: '#/markov-queue?lambda=0.1&sources=10',
    liveFirst: true,
  },
  {
    id: 'abandonment',
    name: 'Abandonment',
    definition:
      'A customer who has joined the queue leaves it before service starts. The time that the customer is willing to wait is their patience.',
    also: ['reneging'],
    keywords: ['impatient customers', 'patience'],
    phrases: ['abandonment', 'reneging', 'renege'],
    live: '#/markov-queue?lambda=10&servers=10&abandonment=0.5',
    liveFirst: true,
  },
  {
    id: 'balking',
    name: 'Balking',
    definition:
      'An arriving customer chooses not to join, usually because the queue is long. A customer who has no choice, because the system is full, is blocked.',
    keywords: ['discouraged arrivals'],
    phrases: ['balking', 'balk'],
    live: BALKING,
  },
  {
    id: 'pollaczek-khinchine',
    name: 'Pollaczek–Khinchine formula',
    definition:
      'The exact mean time in queue of a stable M/G/1 queue that serves in order of arrival. It needs only the mean and the SCV of the service time.',
    formula: tex`W_q = \frac{\lambda E[S^2]}{2(1 - \rho)} = \frac{1 + C_s^2}{2} \cdot \frac{\rho}{1 - \rho}\,E[S]`,
    also: ['P–K formula', 'Pollaczek–Khintchine formula'],
    phrases: ['Pollaczek–Khinchine'],
    live: '#/general-queue',
    liveFirst: true,
  },
  {
    id: 'kingman',
    name: 'Kingman’s formula',
    definition:
      'An approximation to the mean time in queue of G/G/1, as a product of variability, utilization and time. It is exact for Poisson arrivals, and otherwise its relative error vanishes in heavy traffic.',
    formula: tex`W_q \approx \frac{C_a^2 + C_s^2}{2} \cdot \frac{\rho}{1 - \rho}\,E[S]`,
    also: ['VUT equation', 'Kingman’s approximation'],
    phrases: ['Kingman’s formula', 'Kingman’s approximation', 'Kingman'],
    live: '#/general-queue?arrivalScv=2&serviceScv=0.5',
    liveFirst: true,
  },
  {
    id: 'allen-cunneen',
    name: 'Allen–Cunneen approximation',
    definition:
      'An approximation to the mean time in queue of G/G/c, which scales that of M/M/c by the average of the two SCVs. $C(c, r)$ is the Erlang C formula, and with one server this is Kingman’s formula.',
    formula: tex`W_q \approx \frac{C_a^2 + C_s^2}{2} \cdot \frac{C(c, r)}{c\mu - \lambda}`,
    phrases: ['Allen–Cunneen'],
    live: '#/general-queue?lambda=2.4&arrivalScv=2&serviceScv=4&servers=3',
    liveFirst: true,
  },
  {
    id: 'heavy-traffic',
    name: 'Heavy traffic',
    definition: tex`The limit in which the utilization approaches 1. There the mean time in queue of G/G/c grows in proportion to $1/(1 - \rho)$, and depends on the two distributions only through their means and variances.`,
    phrases: ['heavy traffic'],
    live: '#/general-queue?lambda=0.97&arrivalScv=2&serviceScv=0.5',
  },
  {
    id: 'busy-period',
    name: 'Busy period',
    definition: tex`The time from an arrival at an empty system until the system is next empty. In M/G/1 its mean is $E[S]/(1 - \rho)$.`,
    phrases: ['busy period'],
    live: '#/general-queue?fig=watch',
  },
  {
    id: 'insensitivity',
    name: 'Insensitivity',
    definition:
      'A result is insensitive if it depends on the service-time distribution only through its mean. The Erlang B formula is, and so is the mean time in system of M/G/1 under processor sharing.',
    phrases: ['insensitivity'],
    live: '#/scheduling?policy=ps&fig=variability',
  },
  {
    id: 'aloha',
    name: 'ALOHA',
    definition:
      'A protocol in which senders use a shared channel without listening first, and messages that overlap are lost. With Poisson attempts of equal length at offered load $G$, the channel is usefully busy for a fraction $Ge^{-2G}$ of the time, which is at most $1/(2e)$.',
    keywords: ['pure ALOHA', 'random access', 'collisions'],
    phrases: ['ALOHA'],
    live: '#/contention?method=smashing',
    liveFirst: true,
  },
];
