import { Refusal } from '#framework';
import { sum } from '#math/grid';
import type { Random } from '#simulation/simulator';
import { gamma, pickWeighted, unitGamma } from '#simulation/variates';
import type { Distribution } from './distribution';
import { meanAsGiven } from './matrices';
import type { ArrivalShape, Bursts } from './shapes';
import { sizeLawOf } from './size-law';

export type { Distribution };

/** Draws the next gap or the next work, with mean 1. */
export type Sampler = () => number;

function hyperexponential(scv: number, random: Random): Sampler {
  const short = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
  return () => random.exponential() / (2 * (random.uniform() < short ? short : 1 - short));
}

function bursts({ burstRatio, burstShare, burstSize }: Bursts, random: Random): Sampler {
  const calmRate = 1 / (1 - burstShare + burstShare * burstRatio);
  const burstRate = burstRatio * calmRate;
  const ending = burstRate / burstSize;
  const beginning = (ending * burstShare) / (1 - burstShare);
  let inBurst = random.uniform() < burstShare;
  return () => {
    for (let gap = 0; ; inBurst = !inBurst) {
      const arriving = inBurst ? burstRate : calmRate;
      const either = arriving + (inBurst ? ending : beginning);
      gap += random.exponential() / either;
      if (random.uniform() * either < arriving) return gap;
    }
  };
}

/** A run would all but stand still if a draw took more changes of phase than this, on average. */
const MAX_MOVES_A_DRAW = 1000;

/**
 * Walks a chain until it makes a move that counts. Row i of `moves` holds the rates from phase i to each phase by
 * moves that do not count, and then by moves that do.
 */
function walk(moves: number[][], first: number, mean: number, random: Random): Sampler {
  const order = moves.length;
  const leaving = moves.map((row) => sum(row));
  let phase = first;
  let allowance = 1000 * MAX_MOVES_A_DRAW;
  return () => {
    allowance += MAX_MOVES_A_DRAW;
    for (let time = 0; allowance-- > 0; ) {
      time += random.exponential() / leaving[phase];
      const move = pickWeighted(random, moves[phase], leaving[phase]);
      if (move >= 0) phase = move % order;
      if (move >= order) return time / mean;
    }
    throw new Refusal(
      'too-large',
      `The matrices change phase more than the limit of ${MAX_MOVES_A_DRAW} times a request. Lower their fastest rates.`,
    );
  };
}

export function samplerOf(shape: Distribution | ArrivalShape, random: Random): Sampler {
  switch (shape.kind) {
    case 'constant':
      return () => 1;
    case 'gamma':
      return shape.scv === 1 ? () => random.exponential() : () => unitGamma(random, shape.scv);
    case 'pareto': {
      const { least } = sizeLawOf(shape);
      const beyond = shape.spread ** -shape.alpha;
      return () => least * (beyond + (1 - beyond) * random.uniform()) ** (-1 / shape.alpha);
    }
    case 'poisson':
    case 'exponential':
      return () => random.exponential();
    case 'erlang':
      return () => gamma(random, shape.stages) / shape.stages;
    case 'hyperexponential':
      return hyperexponential(shape.scv, random);
    case 'mmpp':
      return bursts(shape, random);
    case 'map': {
      const moves = shape.D0.map((row, i) => [...row.with(i, 0), ...shape.D1[i]]);
      return walk(moves, 0, meanAsGiven(shape), random);
    }
    case 'ph': {
      // The end of one piece of work begins the next, in a phase drawn from b.
      const moves = shape.S.map((row, i) => {
        const finishing = Math.max(-sum(row), 0);
        return [...row.with(i, 0), ...shape.b.map((share) => finishing * share)];
      });
      return walk(moves, Math.max(pickWeighted(random, shape.b), 0), meanAsGiven(shape), random);
    }
  }
}
