import type { Section } from '../paper';

export const distribution: Section = {
  id: 'distribution',
  number: '4',
  title: 'The response-time distribution',
  example: 'tail',
  blocks: [
    'A promise about a deadline $x$ needs the tail $P(RT > x)$. This is harder than in an ordinary queue, ' +
      'because a request is also slowed by those that arrive after it. The paper follows one tagged request, ' +
      'starting from the state that it finds on arrival. That state has the distribution $\\xi$, which for ' +
      'Poisson arrivals is $\\pi$ itself (PASTA). It decides whether the time in queue $T_q$ is zero.',
    { result: 'arrival-epochs', name: 'The state that an arrival finds' },
    'There are two cases. A request that finds a thread free is late if its time in service exceeds $x$, ' +
      'which has probability $y(x)$. Any other request first waits for a time $u$, and is late if its service ' +
      'then takes longer than $x - u$. Since $w$ is the tail of the wait, $w(du)$ is negative, and the minus ' +
      'sign makes the second term positive.',
    { result: '6', name: 'Tail of the response time' },
    'We write the integral out, sum over phases by vector products, and let the index of $y$ count the tagged ' +
      'request too. Add threads, and watch probability move from the second term to the first.',
    'To find $y$, condition on what happens in the first instant of service. That gives Kolmogorov’s backward ' +
      'equation for an absorbing chain, which ends when the tagged request departs. Its first block row ' +
      'describes a request that starts alone, with one entry for each phase. The first entry, $y_{1,1,1}$, is ' +
      'for a long request.',
    { result: '7', name: 'Backward equation for the time in service' },
    {
      erratum: 'tagged-departure',
      printed: { result: 'service-tail-printed' },
      computed: { result: 'service-tail' },
    },
    'The solution is a matrix exponential, and uniformization computes it without subtracting. Let the chain ' +
      'take steps at the times of a Poisson process of rate $\\nu_1$, no less than the total rate out of any ' +
      'state. If $s_n$ is the probability of outlasting $n$ steps, the tail is the Poisson-weighted mean of the ' +
      '$s_n$. The sum below is again for a long request that starts alone.',
    { result: '8', name: 'Tail of the time in service' },
    'The wait is treated in the same way. The paper does not write out $Q_2$, so we use a chain of our own ' +
      'for the wait. Summed over all the states that an arrival can find, it gives the tail of the time in ' +
      'queue.',
    { result: '9', name: 'Tail of the time in queue' },
  ],
};

export const experiments: Section = {
  id: 'experiments',
  title: 'What shapes the tail',
  example: 'tail',
  blocks: [
    'The paper ends by changing one thing at a time in its base case. The first is the number of threads. Of ' +
      'the three curves, five threads leave the fewest requests late at $x = 2$, but one thread does at $x = ' +
      '16$. The best number of threads depends on the promise.',
    { figure: 'fig4', label: 'Fig. 4', sliders: ['deadline', 'threads', 'lambda'] },
    'Next it changes the arrival process, and keeps the arrival rate. The three tails stay close together.',
    { figure: 'fig5', label: 'Fig. 5', sliders: ['deadline', 'threads', 'lambda'] },
    'Last it changes the service-time distribution, and keeps the mean. Now the tails are far apart. For a ' +
      'system like this one, measuring the service times matters more than measuring the interarrival times.',
    { figure: 'fig6', label: 'Fig. 6', sliders: ['deadline', 'threads', 'lambda'] },
  ],
};
