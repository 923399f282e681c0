const tex = String.raw;

/** A symbol in TeX, what it stands for, the id of its term, and the symbols of the books in `others`. */
type Row = [symbol: string, meaning: string, term: string, ...others: string[]];

export const notation: { title: string; source?: string; others?: string[]; rows: Row[] }[] = [
  {
    title: 'Single queues and open networks',
    source: 'After Gross and Harris, beside two other textbooks. A station or a class adds an index.',
    others: ['Kleinrock', 'Harchol-Balter'],
    rows: [
      [tex`\lambda`, 'Arrival rate', 'arrival-rate', tex`\lambda`, tex`\lambda`],
      [tex`\mu`, 'Service rate', 'service-rate', tex`\mu`, tex`\mu`],
      ['E[S]', 'Mean service time', 'service-time', tex`\bar{x}`, 'E[S]'],
      ['c', 'Servers', 'servers', 'm', 'k'],
      ['K', 'Capacity', 'capacity', 'K'],
      ['r', 'Offered load', 'offered-load', '', 'R'],
      [tex`\rho`, 'Utilization', 'utilization', tex`\rho`, tex`\rho`],
      ['L', 'Mean number in system', 'number-in-system', tex`\bar{N}`, 'E[N]'],
      ['L_q', 'Mean number in queue', 'number-in-queue', tex`\bar{N}_q`, 'E[N_Q]'],
      ['W', 'Mean time in system', 'time-in-system', 'T', 'E[T]'],
      ['W_q', 'Mean time in queue', 'time-in-queue', 'W', 'E[T_Q]'],
      ['T', 'One customer’s time in system', 'time-in-system', tex`\tilde{s}`, 'T'],
      ['T_q', 'One customer’s time in queue', 'time-in-queue', tex`\tilde{w}`, 'T_Q'],
      ['P_n', 'State probability', 'state-probability', 'p_k', tex`\pi_i`],
      ['P_K', 'Blocking probability', 'blocking-probability', 'p_K', tex`P_{\text{block}}`],
      [tex`\lambda_{\text{eff}}`, 'Throughput', 'throughput', '', 'X'],
      ['C_a^2', 'SCV of interarrival times', 'scv', 'C_a^2'],
      ['C_s^2', 'SCV of service times', 'scv', 'C_b^2', 'C^2'],
    ],
  },
  {
    title: 'Closed and mixed networks',
    source: 'After Lazowska and others. The index $k$ is a station, and $c$ is a class.',
    rows: [
      ['N', 'Population', 'population'],
      ['Z', 'Think time', 'think-time'],
      ['X', 'Throughput', 'throughput'],
      ['R', 'Response time', 'response-time'],
      ['V_k', 'Visit ratio', 'visit-ratio'],
      ['S_k', 'Service time', 'service-time'],
      ['D_k', 'Service demand', 'service-demand'],
      ['U_k', 'Utilization', 'utilization'],
      ['R_k', 'Residence time', 'residence-time'],
      ['Q_k', 'Queue length', 'queue-length'],
    ],
  },
  {
    title: 'Markov chains',
    rows: [
      ['P', 'Transition matrix', 'transition-matrix'],
      ['Q', 'Generator', 'generator'],
      [tex`\pi`, 'Stationary distribution', 'stationary-distribution'],
      ['N', 'Fundamental matrix', 'fundamental-matrix'],
    ],
  },
];
