import { type Drawing, type Picture, partOf, Refusal, type Work } from '#framework';

/** What the points of a coarse picture, and of a fine one, may cost by the solver's estimates. */
export const COARSE_SECONDS = 0.008;
const FINE_SECONDS = 4;

/** A draft is shown each time this much work has been done. */
const DRAFT_SECONDS = 0.1;

/** Points that cost a solve each. */
export interface Points<T> {
  /** The most wanted first. Those that do not fit the time allowed are left out. */
  wanted: number[];
  /** The fine picture has these whatever they cost, unless the solver refuses. A coarse one has the first wanted. */
  needed?: number[];
  seconds(x: number): number;
  solve(x: number, work: Work): T;
}

export interface Solved<T> {
  /** In ascending order. */
  x: number[];
  at: Map<number, T>;
  /** Why some points are missing, if they are. */
  note?: string;
}

/** Undefined, with the reason handed to `refused`, if the solver finds the job too large. */
export function unlessTooLarge<T>(solve: () => T, refused: (reason: Refusal) => void): T | undefined {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== 'too-large') throw error;
    refused(error);
    return undefined;
  }
}

function affordable<T>({ wanted, needed = [], seconds }: Points<T>, coarse: boolean): Map<number, number> {
  const chosen = new Map((coarse ? wanted.slice(0, 1) : needed).map((x) => [x, seconds(x)]));
  let left = coarse ? COARSE_SECONDS : FINE_SECONDS;
  for (const x of wanted.filter((value) => !chosen.has(value))) {
    const cost = seconds(x);
    if (cost > left) continue;
    chosen.set(x, cost);
    left -= cost;
  }
  return chosen;
}

/** Solves as many points as the time allows, from left to right, and shows drafts on the way. */
export function drawPoints<T>(drawing: Drawing, points: Points<T>, draw: (solved: Solved<T>) => Picture): Picture {
  const chosen = [...affordable(points, drawing.coarse)].sort(([a], [b]) => a - b);
  const capped = (seconds: number): number => Math.min(seconds, FINE_SECONDS);
  const whole = chosen.reduce((total, [, seconds]) => total + capped(seconds), 0);
  const at = new Map<number, T>();
  let [done, drafted] = [0, 0];
  let refusal: Refusal | undefined;
  for (const [x, seconds] of chosen) {
    if (at.size > 0 && done + seconds - drafted > DRAFT_SECONDS) {
      drawing.draft(draw({ x: [...at.keys()], at }));
      drafted = done;
    }
    const value = unlessTooLarge(
      () => points.solve(x, partOf(drawing, done / whole, capped(seconds) / whole)),
      (reason) => {
        refusal ??= reason;
      },
    );
    if (value !== undefined) at.set(x, value);
    done += capped(seconds);
    drawing.progress(done / whole);
  }
  if (at.size === 0 && refusal) throw refusal;
  const leftOut = !drawing.coarse && points.wanted.some((x) => !at.has(x));
  const note = refusal?.message ?? (leftOut ? 'The points that would take longest to solve are left out.' : undefined);
  return draw({ x: [...at.keys()], at, note });
}
