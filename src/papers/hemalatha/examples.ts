import type { Section } from '../paper';

const tex = String.raw;

const TWO_JOBS = ['classes.0.serviceTimes.0', 'classes.1.serviceTimes.2'];

export const numericalExamples: Section[] = [
  {
    id: 'two-jobs',
    number: '6',
    title: 'Two jobs at a central server',
    example: 'first',
    blocks: [
      tex`The first example is small enough to solve by hand. Two jobs share the CPU by processor sharing, and each has an I/O device of its own. Job $k$ is served at rate $\mu_k$ at the CPU and at rate $\lambda_k$ at its device, so $\lambda$ is no longer an arrival rate. The sliders set the mean times, which are the reciprocals of these rates.`,
      { result: 'rates', name: 'The four service rates' },
      tex`The state $(n_0, n_1, n_2)$ counts the jobs at each node. Each job is either at the CPU or at its device, so the Markov chain has four states.`,
      { figure: 'fig3', label: 'Fig. 3', sliders: TWO_JOBS },
      'In the steady state, probability flows out of each state as fast as it flows in.',
      { result: '1', name: 'Balance equations' },
      { erratum: 'fourth-balance-equation', printed: { result: 'fourth-printed' }, computed: { result: 'fourth' } },
      'The solution is the product form of section 4. A state’s weight is the product of the two jobs’ mean service times at the nodes where they are. It is doubled when both are at the CPU, because each is then served at half its rate.',
      { result: 'constant', name: 'Normalizing constant' },
      { result: 'state-probabilities', name: 'Stationary distribution' },
      {
        erratum: 'extra-constant',
        printed: tex`$p(2,0,0) = \dfrac{1}{C}\,\dfrac{2}{C \mu_1 \mu_2}$`,
        computed: tex`$p(2,0,0) = \dfrac{1}{C}\,\dfrac{2}{\mu_1 \mu_2}$`,
      },
    ],
  },
  {
    id: 'two-jobs-measures',
    number: '7',
    title: 'Performance of the two jobs',
    example: 'first',
    blocks: [
      'A device is busy in the two states in which its job is there.',
      { result: 'device-utilizations', name: 'Utilization of each I/O device' },
      {
        erratum: 'utilization-rate',
        printed: { result: 'first-device-printed' },
        computed: { result: 'first-device' },
      },
      'A job completes one cycle each time its device finishes, so its throughput is the device’s utilization times the device’s rate. Try shortening the I/O time of job 2. Job 1 never uses that device, yet its throughput falls, because job 2 comes back sooner to compete for the CPU.',
      { result: 'job-throughputs', name: 'Throughput of each job' },
      tex`The paper evaluates these formulas at $\lambda_1 = 2$, $\lambda_2 = 3$, $\mu_1 = 2$ and $\mu_2 = 4$. It also sets the memory to $S = 10$, which enters none of them.`,
      { figure: 'example1', label: 'Example 1', sliders: TWO_JOBS },
      {
        erratum: 'swapped-probabilities',
        printed: '$p(0,1,1) = 0.1763$ and $p(1,1,0) = 0.2355$',
        computed: { result: 'swapped', example: 'first-printed' },
      },
      {
        erratum: 'first-throughput',
        printed: tex`$E[T_1] = U_1 \lambda_1 = 0.8376$`,
        computed: { result: 'first-job', example: 'first-printed' },
      },
    ],
  },
  {
    id: 'job-mix',
    title: 'Example 2: which jobs should share the memory?',
    example: 'second',
    blocks: [
      tex`Now memory matters. There are three types of job, and each needs 10 seconds of I/O in a cycle. Type 1 is I/O-bound, with 1 second of CPU time. Type 2 is balanced, with 10, and type 3 is CPU-bound, with 100. A job of these types holds $s_k = 1$, 2 or 5 of the 10 units of memory. Just two mixes fill the memory and include every type: $(1, 2, 1)$ and $(3, 1, 1)$.`,
      { result: 'memory', name: 'Memory held by the first mix' },
      'Each throughput is a ratio of two constants from the recurrence of section 5. At the paper’s values, the one job of type 3 takes about half of the CPU’s busy time, but completes only 5% of the cycles.',
      { result: 'throughputs', name: 'Throughput of each type in the first mix' },
      {
        erratum: 'mislabelled-constants',
        printed: '$C_1(1,2,1) = 1{,}4{,}10{,}000$ and $C_1(1,2,1) = 66{,}000$',
        computed: '$C_1(1,2,1) = 1{,}410{,}000$ and $C_1(0,2,1) = 66{,}000$',
      },
      'The paper lists the throughputs of both mixes, and leaves the choice to the reader. The second mix completes 9% more cycles in all, and keeps the I/O device busy over 99% of the time, so no other mix could do much better. Type 2 pays for this, and loses more than half of its throughput.',
      { figure: 'example2', label: 'Example 2', sliders: ['classes.0.serviceTimes.0', 'classes.2.serviceTimes.0'] },
    ],
  },
];
