import type { Term } from '../term';

const tex = String.raw;

/** Scheduling, priorities and dispatching. */
export const policies: Term[] = [
  {
    id: 'discipline',
    name: 'Queue discipline',
    definition: 'The rule that decides which of the customers present is served.',
    also: ['scheduling policy', 'service discipline', 'service order'],
    phrases: ['queue discipline', 'queueing discipline', 'service discipline'],
    live: '#/scheduling?fig=timeline',
  },
  {
    id: 'fcfs',
    name: 'First come, first served (FCFS)',
    definition: 'Customers start service in the order of their arrival.',
    also: ['FIFO', 'first in, first out'],
    phrases: ['FCFS'],
    live: '#/scheduling?policy=fcfs',
    liveFirst: true,
  },
  {
    id: 'lcfs',
    name: 'Last come, first served (LCFS)',
    definition:
      'A free server takes the customer who arrived most recently. In the preemptive form, PLCFS, each arrival interrupts the customer in service.',
    also: ['LIFO', 'last in, first out'],
    phrases: ['LCFS', 'PLCFS'],
    live: '#/scheduling?policy=lcfs',
    liveFirst: true,
  },
  {
    id: 'processor-sharing',
    name: 'Processor sharing (PS)',
    definition: tex`All jobs present are served at once, at equal fractions of the server’s speed. In M/G/1, a job of size $x$ then has a mean time in system of $x/(1 - \rho)$.`,
    also: ['time sharing'],
    phrases: ['processor sharing'],
    live: '#/scheduling?policy=ps',
    liveFirst: true,
  },
  {
    id: 'limited-sharing',
    name: 'Limited processor sharing',
    definition:
      'Processor sharing among at most a fixed number of jobs, while the others wait in order of arrival. With a limit of 1 it is FCFS.',
    also: ['thread pool', 'concurrency limit', 'LPS'],
    phrases: ['limited processor sharing'],
    live: '#/limited-sharing',
    liveFirst: true,
  },
  {
    id: 'sjf',
    name: 'Shortest job first (SJF)',
    definition:
      'A free server takes the smallest waiting job and runs it to completion. In the preemptive form, PSJF, an arrival interrupts a job whose original size is larger.',
    also: ['shortest processing time', 'SPT', 'SJN'],
    phrases: ['shortest job first', 'SJF', 'PSJF'],
    live: '#/scheduling?policy=sjf',
    liveFirst: true,
  },
  {
    id: 'srpt',
    name: 'Shortest remaining processing time (SRPT)',
    definition:
      'The server always works on the job with the least work left, interrupting another if need be. No policy gives a single server a lower mean time in system.',
    also: ['shortest remaining time first', 'SRTF'],
    phrases: ['shortest remaining processing time', 'SRPT'],
    live: '#/scheduling?policy=srpt',
    liveFirst: true,
  },
  {
    id: 'las',
    name: 'Least attained service (LAS)',
    definition:
      'The server works on the job that has had the least service so far, and shares itself equally among ties. It favours small jobs without knowing their sizes.',
    also: ['foreground–background', 'FB'],
    phrases: ['least attained service', 'LAS'],
    live: '#/scheduling?policy=las',
    liveFirst: true,
  },
  {
    id: 'preemptive-priority',
    name: 'Preemptive priority',
    definition:
      'An arrival that finds no free server interrupts the service of a customer of a lower class. Under preemptive resume, that service later continues from where it stopped.',
    also: ['preemptive resume', 'preemption'],
    phrases: ['preemptive priority', 'preemptive resume'],
    live: '#/priorities?discipline=preemptive',
    liveFirst: true,
  },
  {
    id: 'non-preemptive-priority',
    name: 'Non-preemptive priority',
    definition: tex`A free server takes a customer of the highest class that is waiting, and no service is interrupted. For M/G/1, Cobham’s formula gives the mean time in queue of class $k$, where $\sigma_k$ is the load of classes 1 to $k$.`,
    formula: tex`W_{q,k} = \frac{\sum_i \lambda_i E[S_i^2]}{2(1 - \sigma_{k-1})(1 - \sigma_k)}`,
    also: ['head-of-the-line priority', 'HOL', 'Cobham’s formula'],
    phrases: ['non-preemptive priority', 'Cobham’s formula'],
    live: '#/priorities?discipline=non-preemptive',
    liveFirst: true,
  },
  {
    id: 'conservation-law',
    name: 'Conservation law',
    definition: tex`In M/G/1, one class can wait less only if another waits more. The sum $\sum_k \rho_k W_{q,k}$ is the same under every non-preemptive discipline that chooses by class or order of arrival, and never idles while work is waiting.`,
    also: ['Kleinrock’s conservation law', 'work conservation'],
    phrases: ['conservation law'],
    live: '#/priorities?discipline=non-preemptive&fig=waits',
    liveFirst: true,
  },
  {
    id: 'c-mu-rule',
    name: 'cμ rule',
    definition:
      'Give priority to the classes in decreasing order of holding cost times service rate. In M/G/1 with non-preemptive priorities, no other order has a lower mean holding cost.',
    phrases: ['cμ rule'],
    live: '#/priorities?discipline=non-preemptive&fig=orders',
    liveFirst: true,
  },
  {
    id: 'jsq',
    name: 'Join the shortest queue (JSQ)',
    definition: 'A dispatcher sends each arrival to the server that has the fewest customers.',
    also: ['load balancing', 'dispatching'],
    phrases: ['join the shortest queue', 'JSQ'],
    live: '#/parallel-queues?dispatch=shortest',
    liveFirst: true,
  },
  {
    id: 'two-choices',
    name: 'Power of two choices',
    definition: tex`Each arrival samples a few queues at random and joins the shortest. With $d \ge 2$ samples, Poisson arrivals, exponential service and very many queues, the fraction $s_k$ of queues with at least $k$ customers falls doubly exponentially. The limit is due to Vvedenskaya, Dobrushin and Karpelevich, and to Mitzenmacher.`,
    formula: tex`s_k = \rho^{(d^k - 1)/(d - 1)}`,
    also: ['power of d choices', 'supermarket model'],
    phrases: ['power of two choices', 'supermarket model'],
    live: '#/parallel-queues?queues=3&lambda=0.6&dispatch=sampled&choices=2',
    liveFirst: true,
  },
  {
    id: 'least-work-left',
    name: 'Least work left (LWL)',
    definition:
      'A dispatcher sends each arrival to the server with the least unfinished work. With identical FCFS servers, every customer waits exactly as long as in one shared queue.',
    phrases: ['least work left'],
    live: '#/parallel-queues?dispatch=least-work',
    liveFirst: true,
  },
  {
    id: 'stale-information',
    name: 'Stale information',
    definition:
      'A dispatcher knows the queue lengths only as they were at the last queue-length update. If updates are rare, arrivals herd to the queue that looked shortest.',
    also: ['queue-length updates', 'herding'],
    phrases: ['stale information', 'queue-length update'],
    live: '#/parallel-queues?queues=8&dispatch=shortest&staleness=10',
    liveFirst: true,
  },
  {
    id: 'jockeying',
    name: 'Jockeying',
    definition: 'A waiting customer moves from one queue to another.',
    phrases: ['jockeying'],
    live: '#/parallel-queues?fig=jockeying',
    liveFirst: true,
  },
];
