import type { ModelText } from '#framework';

export const text: ModelText = {
  explanation: [
    'A server has one processor and $m$ threads. A request that finds a thread free takes it; the others wait in ' +
      'order. The $k$ requests that hold threads share the processor equally, so each runs at speed $1/k$. Threads ' +
      'add no capacity: the system is stable when $\\rho = \\lambda/\\mu < 1$, whatever $m$ is.',
    'One thread is an ordinary queue, where a long request holds up all those behind it. Unlimited threads are ' +
      'processor sharing, where short requests slip past, but each runs slower while others are present. So each ' +
      'thread lowers the mean with hyperexponential work, and raises it with Erlang work. With other work it may do ' +
      'first one and then the other.',
    'Arrivals are a Markovian arrival process $(D_0, D_1)$, and work is phase-type $(b, S)$. The number present, the ' +
      'arrival phase and the number of requests in each service phase form a quasi-birth-death process, which is ' +
      'solved exactly. The response time is the time until one tagged request leaves that process.',
  ],
  formulas: [
    { label: 'Levels from m up (Eq. 1)', tex: '\\pi_n = \\pi_m R^{\\,n-m}, \\qquad A + RB + R^2 C = 0' },
    { label: 'Geometric convergence (Eq. 2)', tex: '\\Delta(m) = RT(m+1) - RT(m) \\approx c\\,\\kappa^m' },
    {
      label: 'One thread, Poisson arrivals (Eq. 3)',
      tex: 'RT(1) = \\frac{1}{(1-\\rho)\\mu} + \\frac{(C_s^2-1)\\,\\rho}{2(1-\\rho)\\mu}',
    },
    { label: 'Unlimited threads, Poisson arrivals (Eq. 4)', tex: 'RT(\\infty) = \\frac{1}{(1-\\rho)\\mu}' },
    {
      label: 'Approximation between them (Eq. 5)',
      tex: 'RT(m) \\approx \\frac{1}{(1-\\rho)\\mu} + \\frac{(C_s^2-1)\\,\\rho^m}{2(1-\\rho)\\mu}',
    },
    {
      label: 'Threads for a target, from Eq. 5',
      tex: 'm \\approx \\frac{1}{\\log\\rho}\\,\\log\\frac{2\\left((1-\\rho)\\mu\\,RT_{\\mathrm{max}} - 1\\right)}{C_s^2-1}, \\qquad C_s^2 > 1',
    },
    {
      label: 'Tail by uniformization (after Eq. 8)',
      tex: 'P(RT > x) = \\sum_{n \\ge 0} e^{-\\nu x}\\,\\frac{(\\nu x)^n}{n!}\\;\\xi\\,P^n\\,\\mathbf{1}',
    },
  ],
  corrections: [
    {
      id: 'limited-sharing-1',
      title: 'The iteration for R lacks a sign',
      text: 'It should read $R \\leftarrow -(A + R^2 C)\\,B^{-1}$. As printed, its first step is already negative.',
    },
    {
      id: 'limited-sharing-2',
      title: 'The blocks below level m',
      text:
        'While a thread is free, an arrival draws its first phase from $b$, and a departure starts no new request. ' +
        'The printed $A_k$ and $C_k$ show neither, and so do not fit the sizes of their levels.',
    },
    {
      id: 'limited-sharing-3',
      title: 'μ is a rate',
      text: 'The text calls $\\mu$ the mean processing time, but every formula uses it as the rate.',
    },
    {
      id: 'limited-sharing-4',
      title: 'The formula for m lacks a logarithm',
      text:
        'Solving Eq. 5 for $m$ gives a logarithm over $\\log\\rho$, and the printed formula leaves that logarithm out. ' +
        'It is meant for $C_s^2 > 1$, where threads lower the mean. There, as printed, $m$ is negative for every ' +
        'target that can be met.',
    },
    {
      id: 'limited-sharing-5',
      title: 'The PH entries of Table 1',
      text:
        'The range of the regression is not given. With $m = 1, \\dots, 10$, the Erlang and hyperexponential entries ' +
        'round to those printed, but PH gives 0.597 and 0.799 against the printed 0.61 and 0.81.',
    },
  ],
};
