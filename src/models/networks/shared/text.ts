export const STATION_TYPES =
  'A station serves first come first served, by processor sharing, or last come first served with preemption, on any ' +
  'number of servers or at speeds that depend on the jobs present; or it is a delay, where nobody waits. For product ' +
  'form, first come first served needs exponential service with one mean for all the classes that visit. At the other ' +
  'three types only the mean service time matters, and each class may have its own. With several servers, a last-come ' +
  'arrival preempts a job chosen at random.';

export const FINITE_CAPACITIES =
  'A station may have a limited number of places. A job that finds none is lost, or holds the server that it has just ' +
  'used until a place is free; circulating jobs are never lost. The product form assumes no limit. One class with exponential ' +
  'service is then solved as a Markov chain while that is finite and small, and any other network is simulated.';
