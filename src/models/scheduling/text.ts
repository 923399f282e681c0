import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    tex`Jobs reach one server in a Poisson stream of rate $\lambda$. A job’s size $S$ is the time that it needs, and sizes are independent. The server never idles while it has work, and an interrupted job later goes on where it stopped, at no cost. Ties go to the earlier arrival.`,
    'FCFS, LCFS and random order choose whenever a job ends, and know nothing of sizes. PLCFS lets each arrival interrupt, PS serves all jobs at once in equal shares, and LAS shares the server among those that have had the least of it. SJF takes the smallest job when one ends; PSJF lets a smaller job interrupt; and SRPT always serves the job with the least work left. Only these last three need to be told the sizes.',
    tex`Below, $T(x)$ is the mean response time of a job of size $x$, $\rho = \lambda E[S]$ is the load, $\rho(x)$ the load of the sizes up to $x$, $\rho^-(x)$ that of the sizes under $x$, and $V = \lambda E[S^2]/2$. Limited processor sharing lies between two of these policies: it is FCFS with one thread, and tends to PS with many.`,
  ],
  formulas: [
    { label: 'FCFS, LCFS and random order', tex: tex`T(x) = x + \frac{V}{1-\rho}` },
    { label: 'PS and PLCFS', tex: tex`T(x) = \frac{x}{1-\rho}` },
    { label: 'SJF', tex: tex`T(x) = x + \frac{V}{(1-\rho^-(x))(1-\rho(x))}` },
    {
      label: 'PSJF',
      tex: tex`T(x) = \frac{x}{1-\rho^-(x)} + \frac{\lambda E[S^2;\ S \le x]}{2(1-\rho^-(x))(1-\rho(x))}`,
    },
    {
      label: 'SRPT',
      tex: tex`T(x) = \int_0^x \frac{dt}{1-\rho^-(t)} + \frac{\lambda E[\min(S,x)^2]}{2(1-\rho^-(x))(1-\rho(x))}`,
    },
    {
      label: 'LAS',
      tex: tex`T(x) = \frac{x}{1-r} + \frac{\lambda E[\min(S,x)^2]}{2(1-r)^2}, \qquad r = \lambda E[\min(S,x)]`,
    },
    {
      label: 'The second moment of the wait',
      tex: tex`E[W^2]_{\text{FCFS}} = (1-\tfrac{\rho}{2})\,E[W^2]_{\text{random}} = (1-\rho)\,E[W^2]_{\text{LCFS}}`,
    },
  ],
  corrections: [],
};
