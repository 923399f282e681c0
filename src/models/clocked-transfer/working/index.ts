import { unlessRefused, type Work, type WorkingStep } from '#framework';
import { Sheet, TIME } from '#framework/working';
import type { ClockedParams } from '../parameters';
import { solve } from '../solver';
import { type Chain, solveChain } from '../solver/chain';
import { bestPeriod } from '../solver/means';
import { instability } from '../validation';
import { writeChain, writeCounts } from './chain';
import { writeDelays } from './delays';
import { writeDeadline, writeFifo, writeRandom } from './distribution';
import { type Period, writePeriod, writeStability } from './period';
import { writeJoint, writeStationary } from './states';

/** Multiply-adds for each RANDOM result on the paper's page, which is rewritten at every move of a slider. */
const PAPER_MAX_WORK = 2e7;

function writeOptimum(sheet: Sheet, params: ClockedParams): void {
  const best = unlessRefused(() => bestPeriod(params));
  if (!best) return;
  sheet.step(
    'The optimal period',
    params.overhead > 0
      ? 'Repeat these steps for other periods between the two stability limits, and search for the minimum total delay.'
      : 'With no overhead, a shorter period is always better. In the limit, the system is an M/M/1 queue.',
  );
  sheet.result('optimal-period', () => {
    sheet.given('T^*', best.period, { ...TIME, measure: 'optimalPeriod' });
    sheet.given('E[T_D]^*', best.delay, { ...TIME, measure: 'leastTotalDelay' });
  });
}

/** The steps that both workings share. `more` continues them if the system is stable. */
function stepsOf(params: ClockedParams, more?: (sheet: Sheet, period: Period, chain: Chain) => void): WorkingStep[] {
  const sheet = new Sheet();
  const period = writePeriod(sheet, params);
  writeStability(sheet, params, period);
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }
  const chain = solveChain(params);
  writeCounts(sheet, period);
  writeChain(sheet, chain);
  writeDelays(sheet, period, chain);
  writeOptimum(sheet, params);
  more?.(sheet, period, chain);
  return sheet.steps;
}

export function working(params: ClockedParams): WorkingStep[] {
  return stepsOf(params);
}

export function paperWorking(params: ClockedParams, work: Work): WorkingStep[] {
  return stepsOf(params, (sheet, period, chain) => {
    writeJoint(sheet, chain);
    writeStationary(sheet, chain);
    const deadline = writeDeadline(sheet, params);
    writeFifo(sheet, params, period, deadline);
    writeRandom(sheet, solve(params, work, PAPER_MAX_WORK), period, deadline);
  });
}
