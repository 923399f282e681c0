/** One measured figure. Speeds are ratios of two things timed in the same run. */
export interface Row {
  what: string;
  /** The figure with its unit, and the raw times behind it: "3,200× faster (1.1 ms against 3.5 s)". */
  result: string;
  target?: string;
  /** Left out where there is no target, or the row was skipped. */
  met?: boolean;
}

/** Each file in `suites/` exports one of these as `run`. */
export type Suite = () => Promise<Row[]>;

export function skipped(what: string, peer: string): Row {
  return { what, result: `skipped: ${peer} is not installed` };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median time of `task` in milliseconds, over about `budget` milliseconds of runs, after as long a warm-up. */
export function timeOf(task: () => unknown, budget = 400): number {
  const runFor = (): number[] => {
    const times: number[] = [];
    for (const end = performance.now() + budget; times.length === 0 || performance.now() < end; ) {
      const start = performance.now();
      task();
      times.push(performance.now() - start);
    }
    return times;
  };
  runFor();
  return median(runFor());
}
