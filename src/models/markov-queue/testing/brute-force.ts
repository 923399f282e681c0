import { Matrix, solve } from 'ml-matrix';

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
  const balance = Q.transpose().setRow(0, Array(size).fill(1));
  const p = solve(balance, Matrix.eye(size).getColumnVector(0)).getColumn(0);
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
