import type { Section } from '../paper';

export const introduction: Section = {
  id: 'introduction',
  number: '1',
  title: 'Introduction',
  blocks: [
    'A Web server hands each request to a thread, and the threads all call one older machine behind it. If ' +
      'every thread is taken, a request waits. The designer must choose the number of threads so as to keep a ' +
      'promise, such as a limit on the mean response time, or on the fraction of requests that miss a deadline.',
    {
      drawing: 'fig1',
      label: 'Fig. 1',
      caption:
        'Our sketch of the system that the paper describes. The threads limit how many requests reach the legacy server at once.',
    },
    'More threads are not simply better, because the machine behind them does not get any faster. Each extra ' +
      'thread lets one more request out of the queue, and slows down all those already in service.',
  ],
};

export const model: Section = {
  id: 'model',
  number: '2',
  title: 'The model',
  blocks: [
    'One processor is shared equally by at most $m$ requests, and the rest wait in order of arrival. With $m ' +
      '= 1$ this is an ordinary first-come, first-served queue. With $m = \\infty$ it is processor sharing. The ' +
      'paper writes $MAP/PH/m$, where $m$ counts threads and not processors.',
    {
      diagram: 'fig2',
      label: 'Fig. 2',
      caption: 'Requests wait for a thread, and those that hold threads share the processor equally.',
    },
    'Requests arrive by a Markovian arrival process $(D_0, D_1)$, of which the Poisson process is the ' +
      'simplest case. A service time is phase-type: it is the time to absorption of a small Markov chain with ' +
      'initial distribution $b$ and rates $S$. In the paper’s base case, one request in ten is long, with nine ' +
      'times the mean service time of the others.',
    { result: 'phase-type', name: 'Service-time distribution' },
    'The processor works at its full rate whenever a request is present. So the system is stable if $\\rho < ' +
      '1$, whatever the number of threads.',
    {
      erratum: 'service-rate',
      printed: 'The mean service time is $\\mu$, and $\\rho = \\lambda/\\mu$.',
      computed: { result: 'utilization' },
    },
    'The number in system, the arrival phase and the service phases together form a continuous-time Markov ' +
      'chain. Group its states into levels by the number in system. An arrival moves it up one level and a ' +
      'departure down one, and from level $m$ on the rates repeat. That makes it a quasi-birth–death process, ' +
      'whose generator is built from three blocks.',
    { result: 'blocks', name: 'The blocks of the generator: up, within a level, and down' },
    'The paper builds these blocks from Kronecker products, which record the phase of every request in ' +
      'service. We only count the requests in each phase, which gives the same answers from a much smaller ' +
      'chain. Move $m$ to 20: a level has 21 states here, and over a million in the paper’s form.',
    { result: 'kronecker-blocks', name: 'The same blocks in the paper’s form' },
    { result: 'states', name: 'The size of a level, with $a$ arrival phases and $h$ service phases' },
    {
      erratum: 'boundary-blocks',
      printed: '$A_k = D_1 \\otimes I \\otimes \\dots \\otimes I$, and $C_k$ has terms $S^0 b/k$.',
      computed: '$A_k = D_1 \\otimes I \\otimes \\dots \\otimes I \\otimes b$, and $C_k$ has terms $S^0/k$.',
    },
    'In M/M/1, each stationary probability is $\\rho$ times the one before. The same holds here, with a ' +
      'vector $\\pi_n$ for each level and a matrix $R$ in place of $\\rho$.',
    { result: '1', name: 'Matrix-geometric stationary distribution' },
    'Put this form into the balance equations of any level above $m$, and a quadratic equation for $R$ ' +
      'remains. The paper solves it by iterating from $R_0 = O$.',
    { result: 'rate-matrix', name: 'The rate matrix' },
    { erratum: 'iteration-sign', printed: { result: 'iteration-printed' }, computed: { result: 'iteration' } },
    'Once $R$ is known, the levels from 0 to $m$ satisfy a finite set of linear equations. Geometric series ' +
      'then give the mean numbers in queue and in service, $N_q$ and $N_s$, and Little’s law gives the mean ' +
      'response time. Below, $p_n$ is the probability of $n$ requests in the system.',
    { result: 'means', name: 'Exact mean response time' },
  ],
};
