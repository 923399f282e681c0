import type { ModelText } from '#framework';

export const text: ModelText = {
  explanation: [
    'A server has one processor and $m$ threads. An arriving request takes a free thread if there is one, and ' +
      'otherwise waits in a first-come, first-served queue. The $k$ requests that hold threads share the ' +
      'processor equally, so each is served at $1/k$ of the full rate. Threads add no processing capacity: ' +
      'whatever $m$ is, the system is stable when the utilization $\\rho = \\lambda/\\mu$ is below 1.',
    'With one thread this is an ordinary queue, in which a long request holds up all those behind it. With ' +
      'unlimited threads it is processor sharing: short requests overtake long ones, but every request is ' +
      'slowed by the others. Each further thread lowers the mean response time if service times are ' +
      'hyperexponential, and raises it if they are Erlang. With other distributions the mean may move first one ' +
      'way and then the other.',
    'Requests arrive by a Markovian arrival process $(D_0, D_1)$, and service times have a phase-type ' +
      'distribution $(b, S)$. The number in system, the arrival phase and the number of requests in each ' +
      'service phase form a quasi-birth–death (QBD) process, whose stationary distribution is computed exactly. ' +
      'The response time is the time to absorption in a second chain, which follows one tagged request until it ' +
      'departs.',
  ],
  formulas: [],
  corrections: [
    {
      id: 'service-rate',
      title: 'μ is a rate, not a mean',
      text: 'The text introduces $\\mu$ as the mean service time, but every formula uses it as the service rate.',
    },
    {
      id: 'boundary-blocks',
      title: 'The blocks below level m have the wrong sizes',
      text:
        'While a thread is free, an arriving request draws its first phase from $b$, and a departure starts no ' +
        'new request. The printed $A_k$ and $C_k$ show neither, so they are square where they must join levels of ' +
        'different sizes.',
    },
    {
      id: 'iteration-sign',
      title: 'The iteration for R lacks a minus sign',
      text:
        'Solving $A + RB + R^2 C = O$ for the middle $R$ gives $R = -(A + R^2 C)\\,B^{-1}$. Without the sign, the ' +
        'first iterate is already negative.',
    },
    {
      id: 'table1-ph',
      title: 'Table 1’s PH entries differ from ours',
      text:
        'The paper does not say which values of $m$ its regression uses. With $m = 1, \\dots, 10$, our Erlang and ' +
        'hyperexponential entries round to those printed, but PH gives 0.597 and 0.799 against the printed 0.61 ' +
        'and 0.81.',
    },
    {
      id: 'threads-logarithm',
      title: 'The formula for m lacks a logarithm',
      text:
        'In Eq. 5, $m$ is an exponent, so solving for it gives a logarithm divided by $\\log\\rho$. The printed ' +
        'formula leaves that logarithm out. It is meant for $C_s^2 > 1$, where threads lower the mean, and there ' +
        'it gives a negative $m$ for every target that can be met.',
    },
    {
      id: 'tagged-departure',
      title: 'Q₁ must leave out the request’s own departure',
      text:
        'The paper builds $Q_1$ from the blocks of Section 2, in which $C_k$ holds the departure of every ' +
        'request. That chain ends only when the system empties, so $y(x)$ would be the tail of the remaining busy ' +
        'period. In $Q_1$, each $C_k$ must hold only the departures of the other requests.',
    },
  ],
};
