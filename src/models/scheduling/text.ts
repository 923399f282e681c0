import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`This is the M/G/1 queue under nine scheduling policies. Jobs arrive in a Poisson process of rate $\lambda$. A job’s service time $S$, also called its size, is independent of all the others. Every policy is work-conserving: the server never idles while there is work, and a preempted job later resumes where it stopped, at no cost. Ties go to the earlier arrival.`,
    'Six policies need not know the sizes. FCFS, LCFS and random order are non-preemptive, so they choose only when a job departs. Under PLCFS every arrival preempts the job in service. Processor sharing (PS) serves all jobs at once, at equal rates, and LAS serves those that have received the least service so far.',
    'The other three must know each job’s size. SJF starts the shortest job when the server becomes free, and PSJF also lets a shorter job preempt. SRPT always serves the job with the shortest remaining processing time.',
    'To trace a few jobs by hand, as in a textbook exercise, open the timeline and edit its jobs. It then gives each job’s start, finish, and times in queue and in system.',
    tex`In the formulas, $W(x)$ is the mean time in system of a job of size $x$, and $\rho = \lambda E[S]$ is the utilization. Jobs of size at most $x$ contribute $\rho(x)$ to it, and jobs strictly smaller than $x$ contribute $\rho^-(x)$. The mean residual service time that an arrival finds is $R = \lambda E[S^2]/2$.`,
  ],
  formulas: [
    { label: 'FCFS, LCFS and random order (Pollaczek–Khinchine)', tex: tex`W(x) = x + \frac{R}{1-\rho}` },
    { label: 'PS and PLCFS', tex: tex`W(x) = \frac{x}{1-\rho}` },
    {
      label: 'SJF (Cobham’s formula, with a class for each size)',
      tex: tex`W(x) = x + \frac{R}{(1-\rho^-(x))(1-\rho(x))}`,
    },
    {
      label: 'PSJF',
      tex: tex`W(x) = \frac{x}{1-\rho^-(x)} + \frac{\lambda E[S^2;\ S \le x]}{2(1-\rho^-(x))(1-\rho(x))}`,
    },
    {
      label: 'SRPT',
      tex: tex`W(x) = \int_0^x \frac{dt}{1-\rho^-(t)} + \frac{\lambda E[\min(S,x)^2]}{2(1-\rho^-(x))(1-\rho(x))}`,
    },
    {
      label: 'LAS',
      tex: tex`W(x) = \frac{x}{1-\rho_x} + \frac{\lambda E[\min(S,x)^2]}{2(1-\rho_x)^2}, \qquad \rho_x = \lambda E[\min(S,x)]`,
    },
    {
      label: 'The second moment of the time in queue',
      tex: tex`E[T_q^2]_{\text{FCFS}} = (1-\tfrac{\rho}{2})\,E[T_q^2]_{\text{random}} = (1-\rho)\,E[T_q^2]_{\text{LCFS}}`,
    },
  ],
  corrections: [],
};
