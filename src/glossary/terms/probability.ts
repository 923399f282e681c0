import type { Term } from '../term';

const tex = String.raw;

/** Distributions and arrival processes. */
export const probability: Term[] = [
  {
    id: 'poisson-process',
    name: 'Poisson process',
    definition: tex`A stream of arrivals whose interarrival times are independent and exponential with one rate $\lambda$. The number of arrivals in an interval of length $t$ has a Poisson distribution with mean $\lambda t$.`,
    also: ['Poisson arrivals', 'Poisson stream'],
    phrases: ['Poisson process', 'Poisson arrivals', 'Poisson stream'],
    live: '#/markov-queue?fig=watch',
  },
  {
    id: 'exponential',
    name: 'Exponential distribution',
    definition: tex`The only continuous distribution that is memoryless. With rate $\mu$ it has $P(S > t) = e^{-\mu t}$, a mean of $1/\mu$ and an SCV of 1.`,
    phrases: ['exponential distribution', 'exponentially distributed'],
    live: '#/markov-queue?fig=tail',
  },
  {
    id: 'memoryless',
    name: 'Memoryless property',
    definition: 'The time still to go has the same distribution however much time has already passed.',
    formula: tex`P(S > s + t \mid S > s) = P(S > t)`,
    also: ['lack of memory'],
    keywords: ['memorylessness'],
    phrases: ['memoryless', 'memorylessness'],
    live: '#/markov-queue?fig=chain',
  },
  {
    id: 'scv',
    name: 'Squared coefficient of variation (SCV)',
    symbol: 'C^2',
    definition:
      'The variance divided by the square of the mean: 0 for a constant time and 1 for an exponential one. $C_a^2$ is the SCV of interarrival times, and $C_s^2$ that of service times.',
    keywords: ['variability', 'coefficient of variation'],
    elsewhere:
      'Kleinrock writes $C_b^2$ for service times. The coefficient of variation is the square root of the SCV.',
    phrases: ['squared coefficient of variation', 'squared coefficients of variation', 'SCV'],
    live: '#/general-queue?fig=variability',
  },
  {
    id: 'erlang-distribution',
    name: 'Erlang distribution',
    symbol: 'E_k',
    definition:
      'The distribution of a sum of independent exponential stages that all have the same rate. With $k$ stages its SCV is $1/k$.',
    keywords: ['method of stages'],
    phrases: ['Erlang distribution'],
    live: '#/limited-sharing?lambda=0.8&meanService=1&threads=1&service=erlang&service.stages=3&fig=load',
  },
  {
    id: 'hyperexponential',
    name: 'Hyperexponential distribution',
    symbol: 'H_k',
    definition:
      'A mixture of exponential distributions: one of $k$ rates is chosen at random, and the time is exponential with that rate. Its SCV is at least 1.',
    phrases: ['hyperexponential'],
    live: '#/scheduling?sizes=hyperexponential&sizes.scv=4',
  },
  {
    id: 'gamma-distribution',
    name: 'Gamma distribution',
    definition: tex`A distribution of a positive time whose SCV can be any positive number. At an SCV of $1/k$ it is Erlang with $k$ stages. Here it stands for a time that is given only by its mean and SCV.`,
    phrases: ['gamma distribution'],
    live: '#/general-queue?service=gamma&service.scv=3&fig=tail',
  },
  {
    id: 'lognormal',
    name: 'Lognormal distribution',
    definition: tex`The distribution of a time whose logarithm is normal, with the variance $\ln(1 + C^2)$ for an SCV of $C^2$. Its tail falls more slowly than any exponential one. It often fits the lengths of calls and repairs.`,
    also: ['log-normal distribution'],
    phrases: ['lognormal'],
    live: '#/general-queue?service=lognormal&service.scv=2&deadline=10&fig=tail',
    liveFirst: true,
  },
  {
    id: 'phase-type',
    name: 'Phase-type distribution (PH)',
    definition:
      'The distribution of the time until a finite continuous-time Markov chain is absorbed. Exponential, Erlang and hyperexponential distributions are special cases.',
    phrases: ['phase-type'],
    live: '#/limited-sharing?service=ph',
  },
  {
    id: 'heavy-tail',
    name: 'Heavy tail',
    definition:
      'A tail that falls more slowly than any exponential, so that a few very large jobs bring much of the work. The Pareto distribution is the usual example, and the bounded Pareto is its truncation at a largest size.',
    keywords: ['Pareto distribution', 'bounded Pareto', 'power law'],
    phrases: ['heavy tail', 'heavy-tailed', 'bounded Pareto'],
    live: '#/scheduling?sizes=pareto',
    liveFirst: true,
  },
  {
    id: 'renewal-process',
    name: 'Renewal process',
    definition:
      'A stream of arrivals whose interarrival times are independent and identically distributed. It is the G, or GI, in the first place of Kendall’s notation.',
    phrases: ['renewal process'],
    live: '#/general-queue?arrivalScv=2&serviceScv=1',
  },
  {
    id: 'map',
    name: 'Markovian arrival process (MAP)',
    definition:
      'A stream of arrivals driven by a finite continuous-time Markov chain, so that interarrival times may be correlated. The matrix $D_1$ holds the rates of transitions that bring an arrival, and $D_0$ is the rest of the generator.',
    phrases: ['Markovian arrival process', 'MAP'],
    live: '#/limited-sharing?arrivals=map',
  },
  {
    id: 'mmpp',
    name: 'Markov-modulated Poisson process (MMPP)',
    definition:
      'A Poisson process whose rate depends on the state of a continuous-time Markov chain. It is the usual model of arrivals that come in bursts.',
    keywords: ['bursty arrivals'],
    phrases: ['Markov-modulated Poisson process', 'MMPP'],
    live: '#/limited-sharing?arrivals=mmpp',
  },
  {
    id: 'residual-time',
    name: 'Residual service time',
    definition:
      'What remains of the service in progress at a random moment when the server is busy. Such a moment is more likely to fall in a long service (the inspection paradox), so the mean is more than half of $E[S]$ unless $S$ is constant.',
    formula: tex`\frac{E[S^2]}{2E[S]} = \frac{1 + C_s^2}{2}\,E[S]`,
    also: ['residual life'],
    keywords: ['excess', 'inspection paradox'],
    phrases: ['residual service time', 'residual service', 'residual life', 'inspection paradox'],
    live: '#/priorities?fig=working',
  },
  {
    id: 'generating-function',
    name: 'Probability generating function',
    definition: tex`The power series whose coefficients are the probabilities of a count: $P(z) = \sum_n P_n z^n$. It has $P(1) = 1$, and $P'(1)$ is the mean.`,
    also: ['z-transform', 'PGF'],
    phrases: ['generating function', 'z-transform'],
    live: '#/time-warp?fig=working',
  },
];
