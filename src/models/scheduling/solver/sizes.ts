import type { SizeShape } from '#distributions/shapes';
import { momentOf, type SizeLaw, sizeLawOf } from '#distributions/size-law';
import { linspace } from '#math/grid';
import { recentResults } from '#math/memo';

/** How the sizes divide at x. The unit of time is the mean size. */
export interface Cut {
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
  law: SizeLaw;
  /** E[S²] */
  second: number;
  /** Where integrals over ln x begin, end and are first divided. Empty for a constant size. */
  edges: number[];
  cutAt(x: number): Cut;
  /** Kept, since every load and policy integrates over the same places. */
  cutAtLog(logX: number): Cut;
}

const MAX_PIECE_WIDTH = 3;
const MIN_PIECES = 4;
const MAX_CUTS_KEPT = 20_000;

const recentSizes = recentResults<Sizes>(64);

export function sizesOf(shape: SizeShape): Sizes {
  return recentSizes(JSON.stringify(shape), () => {
    const law = sizeLawOf(shape);
    const [from, to] = [Math.log(law.least), Math.log(law.most)];
    const cutAt = (x: number): Cut => ({
      x,
      tail: law.over(0, x),
      workOver: law.over(1, x),
      workAt: Number(from === to && x === law.least),
      squares: law.upTo(2, x),
      density: law.density(x),
    });
    const cuts = new Map<number, Cut>();
    return {
      law,
      second: momentOf(shape, 2),
      edges: from === to ? [] : linspace(from, to, 1 + Math.max(Math.ceil((to - from) / MAX_PIECE_WIDTH), MIN_PIECES)),
      cutAt,
      cutAtLog(logX) {
        const known = cuts.get(logX);
        if (known) return known;
        if (cuts.size > MAX_CUTS_KEPT) cuts.clear();
        const cut = cutAt(Math.exp(logX));
        cuts.set(logX, cut);
        return cut;
      },
    };
  });
}
