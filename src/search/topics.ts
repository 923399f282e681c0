/** Something that a student may look for. */
export interface Topic {
  name: string;
  /** A few words on what opens. */
  hint: string;
  link: string;
  /** Other names for it, with commas between. */
  also?: string;
}

const topic = (name: string, link: string, hint: string, also?: string): Topic => ({
  name,
  link: `#/${link}`,
  hint,
  also,
});

/** The search also finds each model by its card, and each queue by Kendall's notation. */
export const topics: Topic[] = [
  topic(
    'Erlang C',
    'markov-queue?lambda=8&servers=10',
    'The chance of waiting in M/M/c',
    'call centre, call center, delay formula, staffing, multi-server',
  ),
  topic(
    'Erlang B',
    'markov-queue?lambda=8&servers=10&capacity=10',
    'The chance of blocking in M/M/c/c',
    'loss system, loss formula, blocking probability, trunks',
  ),
  topic(
    'Erlang A',
    'markov-queue?lambda=10&servers=10&abandonment=0.5',
    'Customers who give up waiting',
    'abandonment, reneging, impatience, Palm',
  ),
  topic('Engset', 'markov-queue?lambda=0.3&servers=5&capacity=5&sources=20', 'Loss with a finite population'),
  topic(
    'Machine repair',
    'markov-queue?lambda=0.1&sources=10',
    'A finite population and a repair crew',
    'machine repairman, machine interference, finite source',
  ),
  topic(
    'Birth–death process',
    'markov-queue?fig=chain',
    'The state diagram of a Markov queue',
    'balance equations, state diagram',
  ),
  topic('Little’s law', 'markov-queue?fig=working', 'At work in the solution of M/M/1', 'Little, L = λW'),
  topic(
    'Transient from empty',
    'markov-queue?fig=transient',
    'How a queue settles',
    'warm-up, time-dependent, uniformization',
  ),
  topic(
    'Waiting-time tail',
    'markov-queue?fig=tail',
    'The chance of waiting too long',
    'service level, percentile, quantile, SLA',
  ),
  topic(
    'Pollaczek–Khinchine formula',
    'general-queue',
    'The mean wait in M/G/1',
    'Pollaczek, Khinchin, Khintchine, PK, P-K, residual service time',
  ),
  topic(
    'Kingman’s formula',
    'general-queue?arrivalScv=2&serviceScv=0.5',
    'An approximate wait in G/G/1',
    'Kingman, VUT, heavy traffic',
  ),
  topic(
    'Allen–Cunneen formula',
    'general-queue?lambda=2.4&arrivalScv=2&serviceScv=4&servers=3',
    'An approximate wait in G/G/c',
  ),
  topic(
    'Markov chain',
    'markov-chain',
    'Your own, from a matrix or from rules',
    'CTMC, DTMC, transition matrix, generator, stationary distribution, steady state, PRISM',
  ),
  topic(
    'Absorbing chain',
    'markov-chain?chain=probabilities&chain.matrix=1,0,0,0;0.6,0,0.4,0;0,0.6,0,0.4;0,0,0,1&chain.start=1&questions=P%3D%3F%20%5B%20F%20s%3D3%20%5D%0AR%7B%22time%22%7D%3D%3F%20%5B%20F%20s%3D0%7Cs%3D3%20%5D',
    'Gambler’s ruin: where it ends, and when',
    'absorbing, absorption, first passage, hitting time, gambler’s ruin, random walk',
  ),
  topic(
    'Shortest remaining processing time',
    'scheduling?policy=srpt',
    'A policy for one server',
    'SRPT, SRTF, slowdown, fairness',
  ),
  topic('Shortest job first', 'scheduling?policy=sjf', 'A policy for one server', 'SJF, SPT, SJN'),
  topic('Preemptive shortest job first', 'scheduling?policy=psjf', 'A policy for one server', 'PSJF'),
  topic('Least attained service', 'scheduling?policy=las', 'A policy for one server', 'LAS, FB, foreground-background'),
  topic('Processor sharing', 'scheduling?policy=ps', 'A policy for one server', 'PS, time sharing'),
  topic('First come, first served', 'scheduling?policy=fcfs', 'A policy for one server', 'FCFS, FIFO'),
  topic('Last come, first served', 'scheduling?policy=lcfs', 'A policy for one server', 'LCFS, LIFO, PLCFS'),
  topic('Heavy tails', 'scheduling?sizes=pareto', 'Scheduling jobs of very unequal size', 'bounded Pareto'),
  topic(
    'Non-preemptive priority',
    'priorities?discipline=non-preemptive',
    'Classes that wait their turn',
    'Cobham, head of the line, HOL, nonpreemptive, conservation law, cμ rule, c mu rule',
  ),
  topic('Preemptive priority', 'priorities?discipline=preemptive', 'Classes that interrupt', 'preemptive resume'),
  topic(
    'Join the shortest queue',
    'parallel-queues?dispatch=shortest',
    'A rule for a dispatcher',
    'JSQ, load balancing, dispatching',
  ),
  topic(
    'Power of two choices',
    'parallel-queues?queues=3&lambda=0.6&dispatch=sampled&choices=2',
    'The best of a few sampled queues',
    'power of d, supermarket model',
  ),
  topic('Round-robin', 'parallel-queues?dispatch=round-robin', 'A rule for a dispatcher'),
  topic('Least work left', 'parallel-queues?dispatch=least-work', 'A rule for a dispatcher', 'LWL'),
  topic(
    'Stale information',
    'parallel-queues?queues=8&dispatch=shortest&staleness=10',
    'When the shortest queue herds',
    'herding',
  ),
  topic('Jockeying', 'parallel-queues?fig=jockeying', 'Customers who change queues'),
  topic(
    'ALOHA',
    'contention?method=smashing',
    'Collisions, and falling throughput',
    'pure ALOHA, random access, smashing',
  ),
  topic(
    'Jackson network',
    'open-network',
    'Open, with routing and feedback',
    'Jackson, traffic equations, tandem, Burke, product form, BCMP',
  ),
  topic(
    'Mean value analysis',
    'closed-network?method=mva&fig=working',
    'A closed network, step by step',
    'MVA, arrival theorem',
  ),
  topic(
    'Convolution algorithm',
    'closed-network?method=convolution&fig=working',
    'A closed network’s normalizing constant',
    'Buzen, Gordon–Newell',
  ),
  topic(
    'Asymptotic bounds',
    'closed-network?fig=population',
    'Throughput against the population',
    'bottleneck analysis, balanced job bounds, operational laws, think time, interactive',
  ),
  topic('Bard–Schweitzer', 'closed-network?method=approximate', 'Approximate mean value analysis', 'AMVA'),
  topic('Open and closed classes together', 'mixed-network', 'A mixed network', 'JMVA, JMT'),
  topic(
    'Matrix-geometric method',
    'limited-sharing?fig=working',
    'A quasi-birth–death process, solved',
    'QBD, matrix-analytic, Neuts, phase-type, MAP, MMPP',
  ),
  topic(
    'Thread pool',
    'limited-sharing?fig=target',
    'How many threads meet a target',
    'multiprogramming level, MPL, concurrency limit',
  ),
  topic('Optimistic simulation', 'time-warp', 'Rollbacks and speedup', 'rollback'),
  topic(
    'Fit your data',
    'fit',
    'From a log or a spreadsheet to a number of servers',
    'CSV, logs, measurements, capacity planning, fitting, sizing',
  ),
  topic('Lessons and exercises', 'lessons', 'Short walks, with practice', 'homework, problem sheet, practice, quiz'),
];
