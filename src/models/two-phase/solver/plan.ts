import { sumOverGenerations } from './offspring';
import { CORNER, type System } from './types';

// Which method suits c servers, and what it will cost. The notation is that of small-batches.ts.

/** Events rarer than e^−RARE change no digit that is reported. */
const RARE = 34;
/** From this λ/μ on, a batch of fewer than λ/μ tasks is that rare, and so are fewer than λ/2μ arrivals in a phase. */
const CROWDED = 30;

/** A bound on the arrivals during one individual phase, if no task waits for a server. Exceeding it is negligible. */
function arrivalBound(lambda: number, tasks: number): number {
  return (RARE + Math.log1p(tasks)) / Math.log1p(1 / lambda);
}

/** The same kind of bound on the size of a batch. */
function batchBound({ lambda, beta }: System): number {
  const joining = RARE / Math.log1p(beta / lambda);
  return 1 + arrivalBound(lambda, lambda / beta + lambda * (1 + Math.log1p(lambda + joining))) + joining;
}

/** Whether batches almost never outnumber the servers, so that the servers can be taken as infinitely many. */
export function neverShortOfServers(system: System): boolean {
  return system.c >= batchBound(system);
}

/** Whether P(A < c) is negligible, by Chernoff's bound on the branching process that holds above c. */
export function neverSmall(system: System): boolean {
  const { lambda, beta, c } = system;
  const logInverse = (u: number): number => {
    let product = 1;
    for (let j = 1; j < c && product < 1e300; j++) product *= (j + lambda * u) / (j + (j * lambda * u) / c);
    return Math.log(product) + Math.log1p((lambda / beta) * ((lambda * u) / (c + lambda * u)));
  };
  const tilts = new Set([640, 160, 40].map((tilt) => Math.min(tilt / c, 0.5)));
  return [...tilts].some((u) => {
    const needed = RARE - Math.max(c, CORNER.columns) * Math.log1p(-u);
    return sumOverGenerations(logInverse, u, system, needed) > needed;
  });
}

/**
 * Generations up to this one are followed singly, and later ones in blocks that grow in proportion. That affects the
 * seventh digit of probabilities that are under 10⁻³ in those cases, and the tenth digit of the means.
 */
export const GENERATIONS_RESOLVED = 2000;

export interface Plan {
  /** P(A = k) is found for k below this. Beyond, it is negligible or not needed. */
  unknowns: number;
  impossibleBelow: number;
  /** The circle of Cauchy's integral. Only its first nodes are used: the rest are conjugates, or negligible. */
  logRadius: number;
  nodes: number;
  nodesUsed: number;
  /** An upper bound on E[n]. */
  sizeBound: number;
  /** Roughly, the steps of the inner loop. */
  cost: number;
}

/** The angle beyond which φ is negligible, as every batch holds at least λ/μ tasks. */
function widestAngle({ lambda }: System): number {
  if (lambda < CROWDED) return Math.PI;
  const logInverse = (angle: number): number => {
    let total = 0;
    for (let k = 1; k <= Math.min(lambda, 1000); k++) {
      total += Math.log(Math.hypot(1 + (lambda / k) * (1 - Math.cos(angle)), (lambda / k) * Math.sin(angle)));
    }
    return total;
  };
  let angle = 20 / lambda;
  while (angle < Math.PI && logInverse(angle) < RARE) angle *= 1.1;
  return Math.min(angle, Math.PI);
}

export function planFor(system: System): Plan {
  const { lambda, beta, c } = system;
  const [b, m] = [lambda / beta, lambda / c];
  const offspring = (m * batchBound(system)) / (1 - m);
  const reach = arrivalBound(lambda, c) + offspring + 10 * Math.sqrt(offspring) + RARE;
  const unknowns = Math.max(Math.min(c, Math.ceil(reach)), CORNER.columns);
  // Aliasing is radius^nodes = 1e-13, and rounding grows by at most its inverse fourth root.
  const nodes = 4 * unknowns;
  const nodesUsed = Math.ceil((nodes / 2) * (widestAngle(system) / Math.PI));
  const sizeBound = (1 + b + lambda * (1 + Math.log(c))) / (1 - m);
  // The generations die out geometrically; before that, the weight falls as a power whose exponent is the immigration.
  const immigration = b + lambda * (Math.log(c + 0.5) - 0.43);
  const decay = Math.max(-Math.log(m), 1 / GENERATIONS_RESOLVED);
  const generations = Math.min(1 + (37 + Math.log(sizeBound)) / decay, 4 * 1e16 ** (1 / immigration));
  return {
    unknowns,
    impossibleBelow: lambda < CROWDED ? 0 : Math.floor(lambda / 2),
    logRadius: Math.log(1e-13) / nodes,
    nodes,
    nodesUsed,
    sizeBound,
    cost: nodesUsed * ((c + 20) * generations + 5 * (c + unknowns)),
  };
}
