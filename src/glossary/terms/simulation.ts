import type { Term } from '../term';

export const simulation: Term[] = [
  {
    id: 'discrete-event-simulation',
    name: 'Discrete-event simulation',
    definition:
      'Imitating a system by drawing its random times and jumping from each event, such as an arrival or a departure, to the next. Its results are estimates, with a random error.',
    phrases: ['discrete-event simulation'],
    live: '#/markov-queue?fig=watch',
    liveFirst: true,
  },
  {
    id: 'confidence-interval',
    name: 'Confidence interval',
    definition:
      'A range around an estimate, made by a method that covers the true value in a stated fraction of runs. A 95% interval misses about one time in twenty.',
    keywords: ['error bars'],
    phrases: ['confidence interval'],
    live: '#/markov-queue?sim=1',
  },
  {
    id: 'batch-means',
    name: 'Batch means',
    definition:
      'A way to get a confidence interval from one long run. The run is divided into batches that are long enough for their averages to be nearly independent.',
    phrases: ['batch means'],
    live: '#/markov-queue?sim=1',
  },
  {
    id: 'warm-up',
    name: 'Warm-up period',
    definition:
      'The first part of a simulated run, which is discarded because the system has not yet come close to its steady state.',
    also: ['initial transient', 'burn-in'],
    phrases: ['warm-up period'],
    live: '#/markov-queue?fig=transient',
  },
  {
    id: 'time-warp',
    name: 'Time Warp',
    definition:
      'A way to run one simulation on several processors, each of which advances its own clock without waiting. A processor that receives a message from its past rolls back, and loses the work done since then.',
    keywords: ['optimistic simulation', 'rollback'],
    phrases: ['optimistic simulation'],
    live: '#/time-warp',
    liveFirst: true,
  },
];
