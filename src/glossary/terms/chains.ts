import type { Term } from '../term';
import { PERIODIC, REPAIR, RUIN, UNBOUNDED, WEATHER } from './chain-links';

const tex = String.raw;

export const chains: Term[] = [
  {
    id: 'dtmc',
    name: 'Discrete-time Markov chain (DTMC)',
    definition:
      'A process that moves between states in steps. It has the Markov property: given the present state, the next one does not depend on the earlier ones.',
    keywords: ['Markov chain', 'Markov property'],
    phrases: ['discrete-time Markov chain', 'DTMC', 'Markov property'],
    live: `${WEATHER}&fig=states`,
    liveFirst: true,
  },
  {
    id: 'ctmc',
    name: 'Continuous-time Markov chain (CTMC)',
    definition:
      'A process that stays in each state for an exponential time and then jumps to another. Both the rate of leaving and the probabilities of the jump depend only on the present state.',
    also: ['Markov process'],
    phrases: ['continuous-time Markov chain', 'CTMC'],
    live: `${REPAIR}&fig=states`,
    liveFirst: true,
  },
  {
    id: 'transition-matrix',
    name: 'Transition matrix',
    symbol: 'P',
    definition:
      'The matrix of a discrete-time chain’s one-step probabilities: $P_{ij}$ is the probability of moving from state $i$ to state $j$. Each row sums to 1, and $P^n$ holds the probabilities for $n$ steps.',
    also: ['stochastic matrix'],
    keywords: ['transition probabilities'],
    phrases: ['transition matrix', 'transition probability matrix'],
    live: `${WEATHER}&fig=working`,
  },
  {
    id: 'generator',
    name: 'Generator matrix',
    symbol: 'Q',
    definition:
      'The matrix of a continuous-time chain’s transition rates: off the diagonal, $Q_{ij}$ is the rate from state $i$ to state $j$. Each diagonal entry makes its row sum to 0.',
    also: ['infinitesimal generator', 'transition rate matrix', 'Q-matrix'],
    phrases: ['generator matrix', 'infinitesimal generator'],
    live: `${REPAIR}&fig=working`,
  },
  {
    id: 'stationary-distribution',
    name: 'Stationary distribution',
    symbol: tex`\pi`,
    definition: tex`A distribution over the states that the chain leaves unchanged: $\pi P = \pi$ in discrete time, and $\pi Q = 0$ in continuous time. An irreducible chain has at most one, and it gives the long-run fraction of time in each state.`,
    also: ['steady-state probabilities', 'equilibrium distribution', 'invariant distribution'],
    keywords: ['long-run probabilities'],
    phrases: ['stationary distribution', 'stationary probability', 'stationary probabilities'],
    live: WEATHER,
  },
  {
    id: 'steady-state',
    name: 'Steady state',
    definition:
      'The condition of a system whose state has the stationary distribution, so that its probabilities no longer change with time. A stable Markovian queue approaches it from any start.',
    also: ['equilibrium'],
    keywords: ['long run', 'limiting distribution'],
    phrases: ['steady state'],
    live: '#/markov-queue?fig=transient',
  },
  {
    id: 'balance-equations',
    name: 'Balance equations',
    definition: tex`In steady state, the flow of probability out of each state equals the flow into it. With $\sum_i \pi_i = 1$, these equations determine the stationary distribution of an irreducible chain that has one.`,
    formula: tex`\pi_j \sum_{i \ne j} Q_{ji} = \sum_{i \ne j} \pi_i\,Q_{ij}`,
    also: ['global balance'],
    phrases: ['balance equation', 'global balance'],
    live: `${REPAIR}&fig=working`,
  },
  {
    id: 'detailed-balance',
    name: 'Detailed balance',
    definition: tex`The flows between each pair of states are equal in both directions: $\pi_i Q_{ij} = \pi_j Q_{ji}$. A chain that satisfies it is reversible, as every stable birth–death process is.`,
    keywords: ['time reversibility', 'reversible chain'],
    phrases: ['detailed balance'],
    live: '#/markov-queue?fig=chain',
  },
  {
    id: 'birth-death',
    name: 'Birth–death process',
    definition: tex`A continuous-time Markov chain on the whole numbers that moves only one step at a time. From state $n$ it goes up at rate $\lambda_n$ and down at rate $\mu_n$.`,
    formula: tex`P_n = P_0 \prod_{i=1}^{n} \frac{\lambda_{i-1}}{\mu_i}`,
    also: ['birth-and-death chain'],
    keywords: ['state-dependent rates', 'state-dependent service', 'table of rates', 'server speeds up'],
    phrases: ['birth–death process', 'birth–death chain'],
    live: '#/markov-queue?fig=chain',
    liveFirst: true,
  },
  {
    id: 'cold-standby',
    name: 'Cold standby',
    definition:
      'A spare machine that replaces a broken one at once, and cannot fail while it waits. A repaired machine becomes a spare unless it is needed at once.',
    also: ['cold spare'],
    keywords: ['spares', 'machine repair with spares', 'standby redundancy', 'backup machines'],
    phrases: ['cold standby'],
    live: '#/markov-queue?lambda=0.15&servers=2&sources=5&spares=2&fig=chain',
    liveFirst: true,
  },
  {
    id: 'irreducible',
    name: 'Irreducible chain',
    definition:
      'A chain in which every state can be reached from every other. A reducible chain has several communicating classes, and its long-run behaviour may depend on where it starts.',
    keywords: ['communicating class', 'reducible chain'],
    phrases: ['irreducible', 'reducible', 'communicating class'],
    live: `${RUIN}&fig=matrices&opt.show=classes`,
  },
  {
    id: 'recurrent',
    name: 'Recurrent state',
    definition:
      'A state to which the chain, once there, returns with probability 1. It is positive recurrent if the mean time to return is finite, and null recurrent otherwise.',
    also: ['persistent state'],
    keywords: ['positive recurrent', 'null recurrent'],
    phrases: ['recurrent'],
    live: `${WEATHER}&fig=states`,
  },
  {
    id: 'transient-state',
    name: 'Transient state',
    definition:
      'A state to which the chain, once there, returns with a probability below 1. The chain visits it only finitely often, so its long-run probability is 0.',
    phrases: ['transient state'],
    live: `${RUIN}&fig=states`,
  },
  {
    id: 'absorbing',
    name: 'Absorbing state',
    definition:
      'A state that the chain never leaves once it has entered. In the gambler’s ruin, both ruin and the goal are absorbing.',
    keywords: ['absorbing chain', 'absorption probability'],
    phrases: ['absorbing'],
    live: RUIN,
    liveFirst: true,
  },
  {
    id: 'period',
    name: 'Period of a state',
    definition:
      'The greatest common divisor of the numbers of steps in which a discrete-time chain can return to the state. A state of period 1 is aperiodic. In a periodic chain, the probabilities at a given step may oscillate for ever, although the fractions of time converge.',
    keywords: ['periodic chain', 'aperiodic'],
    phrases: ['periodic chain', 'aperiodic'],
    live: `${PERIODIC}&fig=transient`,
  },
  {
    id: 'ergodic',
    name: 'Ergodic chain',
    definition:
      'A chain that is irreducible, positive recurrent and, in discrete time, aperiodic. Its distribution converges to the stationary distribution from any start.',
    elsewhere: 'Some books do not require it to be aperiodic.',
    phrases: ['ergodic'],
    live: `${WEATHER}&fig=transient`,
  },
  {
    id: 'first-passage',
    name: 'Mean first-passage time',
    definition:
      'The mean time that a chain takes to first reach a given set of states. First-step analysis finds it by conditioning on the first transition, which gives one linear equation for each starting state.',
    keywords: ['hitting time', 'time to absorption', 'first-step analysis'],
    phrases: ['first-passage time', 'hitting time', 'first-step analysis'],
    live: `${WEATHER}&fig=matrices&opt.show=passage`,
  },
  {
    id: 'return-time',
    name: 'Mean return time',
    definition: tex`The mean time from entering a state until the chain next enters it. For a positive recurrent state of a discrete-time chain it is $1/\pi_i$ steps, where staying put counts as a return.`,
    also: ['mean recurrence time'],
    phrases: ['return time'],
    live: `${WEATHER}&fig=matrices&opt.show=classes`,
  },
  {
    id: 'canonical-form',
    name: 'Canonical form',
    definition:
      'A chain’s matrix with its states reordered, so that the transient states stand together, and so does each recurrent class. Its blocks give the fundamental matrix and the absorption probabilities.',
    elsewhere: 'Here the transient states come first. Some books put them last.',
    phrases: ['canonical form'],
    live: `${RUIN}&fig=matrices&opt.show=canonical`,
    liveFirst: true,
  },
  {
    id: 'chapman-kolmogorov',
    name: 'Chapman–Kolmogorov equations',
    definition:
      'They say that a chain’s transition probabilities multiply as matrices: $P^{m+n} = P^m P^n$, and $P(s + t) = P(s)\\, P(t)$. So the $n$-step transition probabilities are the entries of $P^n$.',
    keywords: ['n-step transition probabilities', 'matrix power', 'matrix exponential'],
    phrases: ['Chapman–Kolmogorov equations'],
    live: `${WEATHER}&fig=matrices`,
    liveFirst: true,
  },
  {
    id: 'fundamental-matrix',
    name: 'Fundamental matrix',
    symbol: 'N',
    definition:
      'The matrix of an absorbing discrete-time chain’s mean numbers of visits to each transient state from each other. It is $N = (I - P_{TT})^{-1}$, where $P_{TT}$ is the part of $P$ among the transient states. Its row sums are the mean numbers of steps to absorption.',
    elsewhere: 'Many books write $Q$ for $P_{TT}$. Here $Q$ is the generator.',
    phrases: ['fundamental matrix'],
    live: `${RUIN}&fig=matrices&opt.show=fundamental`,
    liveFirst: true,
  },
  {
    id: 'embedded-chain',
    name: 'Embedded Markov chain',
    definition:
      'The discrete-time chain that results from looking at a process only at chosen moments, such as its jumps, its departures, or the ticks of a clock.',
    also: ['jump chain', 'imbedded chain'],
    phrases: ['embedded Markov chain', 'embedded chain', 'jump chain'],
    live: '#/clocked-transfer?fig=states',
  },
  {
    id: 'transient-analysis',
    name: 'Transient analysis',
    definition: tex`Finding the distribution at a given time after a known start, instead of in steady state. In continuous time, $\pi(t) = \pi(0)\,e^{Qt}$. It has nothing to do with whether a state is transient.`,
    also: ['time-dependent solution'],
    keywords: ['Kolmogorov equations'],
    phrases: ['transient analysis', 'transient distribution', 'transient solution'],
    live: '#/markov-queue?fig=transient',
    liveFirst: true,
  },
  {
    id: 'uniformization',
    name: 'Uniformization',
    definition: tex`A method of transient analysis that treats a continuous-time chain as a discrete-time one, whose steps come as a Poisson process. Their rate $\Lambda$ is at least every state’s rate of leaving, and $P = I + Q/\Lambda$.`,
    also: ['randomization', 'Jensen’s method'],
    phrases: ['uniformization'],
    live: `${REPAIR}&fig=transient`,
  },
  {
    id: 'truncation',
    name: 'Truncation',
    definition:
      'Solving a chain that has infinitely many states on a finite part of them. A truncated chain always has a stationary distribution, even if the real one has none, so the answer must be checked as the part grows.',
    phrases: ['truncated chain'],
    live: UNBOUNDED,
  },
  {
    id: 'qbd',
    name: 'Quasi-birth–death process (QBD)',
    definition:
      'A Markov chain whose states are pairs of a level and a phase, and whose level changes by at most one at a time. Usually the rates are the same at every level beyond the first few.',
    phrases: ['quasi-birth–death', 'QBD'],
    live: '#/limited-sharing?fig=working',
    liveFirst: true,
  },
  {
    id: 'matrix-geometric',
    name: 'Matrix-geometric method',
    definition: tex`Neuts’s solution of a stable QBD. Where the rates no longer depend on the level, each level’s vector of probabilities is the previous one times a fixed matrix: $\pi_{n+1} = \pi_n R$.`,
    keywords: ['matrix-analytic method'],
    phrases: ['matrix-geometric'],
    live: '#/limited-sharing?fig=working',
    liveFirst: true,
  },
];
