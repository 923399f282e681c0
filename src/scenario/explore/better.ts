import type { Path } from '#framework';
import { formulaName, isFormulaPath } from '../formulas/lines';
import type { Goal } from './goal';
import { quantityAt } from './quantities';

export const EXTREMES = ['lowest', 'highest'] as const;

export type Extreme = (typeof EXTREMES)[number];

// Models give one quantity one id, so the ids say which way is better. Neither way is for a utilization.
const LOWER =
  /(Response|Waiting)Time$|Delay$|^(meanJobs|totalJobs|meanQueue|classJobs|classQueue|costRate|lossRate|slowdown|conditionalWait|intervalsMissed|hoursOnDuty)$|Time(Tail|Quantile)$|^(wait|blocking|balk|abandon|loss|waste)Probability$/;
const HIGHER =
  /^(throughput|totalThroughput|serviceLevel|dayServiceLevel|worstServiceLevel|availability|meanWorking|allWorkingProbability|speedup|power|successProbability)$/;
const GAIN = /profit|revenue|income|gain|benefit|saving|earning|margin/i;

/** Which of several designs' values to mark. A formula is taken for a cost, unless its goal or its name says otherwise. */
export function betterOf(path: Path, goal?: Goal): Extreme | undefined {
  if (goal?.measure === path && goal.aim === 'minimize') return 'lowest';
  if (goal?.measure === path && goal.aim === 'maximize') return 'highest';
  if (isFormulaPath(path)) return GAIN.test(formulaName(path)) ? 'highest' : 'lowest';
  const { measure } = quantityAt(path);
  return LOWER.test(measure) ? 'lowest' : HIGHER.test(measure) ? 'highest' : undefined;
}

/** Values that differ by less than this fraction are tied, as the same queue is when two solvers compute it. */
const TIE = 1e-9;

/** Whether each value is the extreme one. A design that has no value is never. */
export function atExtreme(values: (number | null)[], extreme: Extreme): boolean[] {
  const known = values.filter((value) => value !== null);
  const best = extreme === 'lowest' ? Math.min(...known) : Math.max(...known);
  return values.map((value) => value !== null && Math.abs(value - best) <= TIE * Math.abs(best));
}
