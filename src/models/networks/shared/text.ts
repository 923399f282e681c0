export const STATION_TYPES =
  'The BCMP theorem (Baskett, Chandy, Muntz and Palacios) gives product form for four types of station: first come, ' +
  'first served (FCFS); processor sharing; preemptive last come, first served (LCFS); and the delay station, where ' +
  'nobody waits. An FCFS station needs exponential service times with the same mean for every class. At the other ' +
  'three types only the mean service time matters, and each class may have its own. A station may have several ' +
  'servers, or load-dependent service rates. At an LCFS station with several servers, an arrival preempts a job ' +
  'chosen at random.';

export const FINITE_CAPACITIES =
  'A station may have a finite capacity. A job that finds it full is either lost or blocked, and a blocked job holds ' +
  'its previous server until it can move on. Jobs of a closed class are never lost. Product form assumes unlimited ' +
  'capacities, so such a network is solved as a Markov chain if it has one class, exponential times and few ' +
  'enough states. Otherwise it is simulated.';
