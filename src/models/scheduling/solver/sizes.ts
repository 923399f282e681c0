import { isAt } from '#distributions/atoms';
import { momentOf, partialMomentsOf } from '#distributions/distribution';
import type { PartialMoments } from '#distributions/kind';
import { linspace } from '#math/grid';
import { recentResults } from '#math/memo';
import type { SchedulingParams } from '../parameters';

/** The partial moments of the size at x. The unit of time is the mean size. */
export interface MomentsAt {
  x: number;
  /** P(S > x) */
  tail: number;
  /** E[S; S > x], and E[S; S = x] */
  workOver: number;
  workAt: number;
  /** m(x) = E[S²; S ≤ x] */
  squares: number;
  density: number;
}

export interface Sizes {
  law: PartialMoments;
  /** E[S²] */
  second: number;
  /** Where integrals over ln x begin, end and are first divided. Empty for sizes that have no density. */
  edges: number[];
  momentsAt(x: number): MomentsAt;
  /** Cached, since the integrals of every load and policy use the same nodes. */
  momentsAtLog(logX: number): MomentsAt;
}

const MAX_PIECE_WIDTH = 3;
const MIN_PIECES = 4;
const MAX_CACHED = 20_000;

const recentSizes = recentResults<Sizes>(64);

export function sizesOf(distribution: SchedulingParams['sizes']): Sizes {
  return recentSizes(JSON.stringify(distribution), () => {
    const law = partialMomentsOf(distribution);
    const [from, to] = [Math.log(law.least), Math.log(law.most)];
    const momentsAt = (x: number): MomentsAt => ({
      x,
      tail: law.over(0, x),
      workOver: law.over(1, x),
      workAt: x * (law.atoms?.find((atom) => isAt(atom, x))?.probability ?? 0),
      squares: law.upTo(2, x),
      density: law.density(x),
    });
    const cache = new Map<number, MomentsAt>();
    return {
      law,
      second: momentOf(distribution, 2),
      edges: law.atoms ? [] : linspace(from, to, 1 + Math.max(Math.ceil((to - from) / MAX_PIECE_WIDTH), MIN_PIECES)),
      momentsAt,
      momentsAtLog(logX) {
        const known = cache.get(logX);
        if (known) return known;
        if (cache.size > MAX_CACHED) cache.clear();
        const moments = momentsAt(Math.exp(logX));
        cache.set(logX, moments);
        return moments;
      },
    };
  });
}
