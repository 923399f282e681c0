import { Matrix, solve } from 'ml-matrix';
import { sum } from '#math/grid';

/** exp(Qt), by a Taylor series for a small step and repeated squaring. */
function exponential(Q: Matrix, t: number): Matrix {
  const halvings = Math.max(Math.ceil(Math.log2(4 * Q.clone().abs().max() * t)), 0);
  const step = Q.clone().mul(t / 2 ** halvings);
  let [sum, term] = [Matrix.eye(Q.rows), Matrix.eye(Q.rows)];
  for (let k = 1; k <= 20; k++) {
    term = term.mmul(step).div(k);
    sum.add(term);
  }
  for (let i = 0; i < halvings; i++) sum = sum.mmul(sum);
  return sum;
}

/** The solution of πQ = 0 that sums to 1. */
function balanced(Q: Matrix): number[] {
  return solve(Q.transpose().setRow(0, Array(Q.rows).fill(1)), Matrix.eye(Q.rows).getColumnVector(0)).getColumn(0);
}

/** A small system with a finite capacity, from its whole generator and a general linear solve. */
export function bruteForce({ lambda, mu, servers, capacity, sources, abandonment }) {
  const size = Math.min(capacity, sources === 'inf' ? capacity : sources) + 1;
  const states = Array.from({ length: size }, (_, n) => n);
  const arrivals = (n) => (sources === 'inf' ? lambda : (sources - n) * lambda);
  const Q = Matrix.zeros(size, size);
  for (const n of states) {
    if (n + 1 < size) Q.set(n, n + 1, arrivals(n));
    if (n > 0) Q.set(n, n - 1, Math.min(n, servers) * mu + Math.max(n - servers, 0) * abandonment);
    Q.set(n, n, -Q.getRowVector(n).sum());
  }
  const p = balanced(Q);
  const average = (f) => states.reduce((total, n) => total + p[n] * f(n), 0);

  // One waiting customer, by the number ahead of it: it moves up, is served, or abandons.
  const tagged = Matrix.zeros(size, size);
  for (const ahead of states) {
    if (ahead > 0) tagged.set(ahead, ahead - 1, servers * mu + ahead * abandonment);
    tagged.set(ahead, ahead, -(servers * mu + (ahead + 1) * abandonment));
  }
  // The same customer, with a last state for its service.
  const served = Matrix.zeros(size + 1, size + 1).setSubMatrix(tagged, 0, 0);
  served.set(0, size, servers * mu).set(size, size, -mu);
  const admitted = (n) => (n < capacity ? arrivals(n) : 0);
  return {
    meanJobs: average((n) => n),
    blockingProbability: 1 - average(admitted) / average(arrivals),
    waitProbability: average((n) => (n >= servers ? admitted(n) : 0)) / average(arrivals),
    tail(t) {
      const stillWaiting = exponential(tagged, t).sum('row');
      return average((n) => (n >= servers ? admitted(n) * stillWaiting[n - servers] : 0)) / average(admitted);
    },
    p,
    responseTail(t) {
      const stillHere = exponential(served, t).sum('row');
      return average((n) => admitted(n) * stillHere[n >= servers ? n - servers : size]) / average(admitted);
    },
    meanAt: (t, initial = 0) =>
      exponential(Q, t)
        .getRow(initial)
        .reduce((mean, probability, n) => mean + n * probability, 0),
  };
}

/** The same with tables and spares. A tagged customer's state is its place in the order of arrival, and the number present. */
export function bruteForceWithTables(params) {
  const { lambda, mu, servers, capacity, sources, spares, abandonment, joining = [1], speeds = [1] } = params;
  const most = Math.min(capacity, sources === 'inf' ? capacity : sources + spares);
  const states = Array.from({ length: most + 1 }, (_, n) => n);
  const working = (n) => (sources === 'inf' ? 1 : Math.min(sources, sources + spares - n));
  const arriving = (n) => lambda * working(n);
  const joins = (n) => (n < most ? arriving(n) * (joining[n] ?? joining.at(-1)) : 0);
  /** The rate at which the customer in this place, counted from 1, leaves. */
  const leaves = (place, n) => (place <= servers ? mu * (speeds[n - 1] ?? speeds.at(-1)) : abandonment);
  const move = (matrix, from, to, rate) => {
    matrix.set(from, to, matrix.get(from, to) + rate);
    matrix.set(from, from, matrix.get(from, from) - rate);
  };

  const Q = Matrix.zeros(most + 1, most + 1);
  const index = (place, n) => (n * (n - 1)) / 2 + place;
  // State 0 is for a customer that has abandoned, and the last for one that has been served.
  const done = index(most, most) + 1;
  const tagged = Matrix.zeros(done + 1, done + 1);
  for (const n of states) {
    if (n < most) move(Q, n, n + 1, joins(n));
    for (let place = 1; place <= n; place++) {
      move(Q, n, n - 1, leaves(place, n));
      if (n < most) move(tagged, index(place, n), index(place, n + 1), joins(n));
      move(tagged, index(place, n), place <= servers ? done : 0, leaves(place, n));
      for (let other = 1; other <= n; other++)
        if (other !== place)
          move(tagged, index(place, n), index(place - Number(other < place), n - 1), leaves(other, n));
    }
  }
  const p = balanced(Q);
  const average = (f) => states.reduce((total, n) => total + p[n] * f(n), 0);
  const [offered, admitted] = [average(arriving), average(joins)];
  const later = exponential(tagged, params.deadline);
  const admittedAndIn = (targets) =>
    average((n) => (n < most ? joins(n) * sum(targets.map((to) => later.get(index(n + 1, n + 1), to))) : 0));
  const placesWhere = (holds) =>
    states.flatMap((n) =>
      states
        .slice(1, n + 1)
        .filter(holds)
        .map((place) => index(place, n)),
    );
  const [queued, inService] = [placesWhere((place) => place > servers), placesWhere((place) => place <= servers)];
  const meanQueue = average((n) => Math.max(n - servers, 0));
  return {
    meanJobs: average((n) => n),
    meanQueue,
    meanResponseTime: average((n) => n) / admitted,
    utilization: average((n) => Math.min(n, servers)) / servers,
    throughput: admitted - abandonment * meanQueue,
    blockingProbability: average((n) => (n === capacity ? arriving(n) : 0)) / offered,
    balkProbability: average((n) => (n === capacity ? 0 : arriving(n) - joins(n))) / offered,
    waitProbability: average((n) => (n >= servers ? joins(n) : 0)) / offered,
    waitingTimeTail: admittedAndIn(queued) / admitted,
    responseTimeTail: admittedAndIn([...queued, ...inService]) / admitted,
    serviceLevel: admittedAndIn([...inService, done]) / offered,
    jobsProbability: p[params.jobs] ?? 0,
    jobsTail: sum(p.slice(params.jobs + 1)),
    meanJobsAtTime: sum(
      exponential(Q, params.time)
        .getRow(params.initial)
        .map((probability, n) => n * probability),
    ),
    ...(sources !== 'inf' && {
      meanWorking: average(working),
      availability: average(working) / sources,
      allWorkingProbability: average((n) => Number(working(n) === sources)),
    }),
  };
}
