import { unlessRefused, type WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import type { ClockedParams } from '../parameters';
import { solveChain } from '../solver/chain';
import { bestPeriod } from '../solver/means';
import { instability } from '../validation';
import { writeChain } from './chain';
import { writeDelays } from './delays';
import { writePeriod, writeStability } from './period';

function writeBest(sheet: Sheet, params: ClockedParams): void {
  const best = unlessRefused(() => bestPeriod(params));
  if (!best) return;
  sheet.step(
    'The best period',
    params.overhead > 0
      ? 'Repeat these steps for other periods between the two limits, and search for the least total delay.'
      : 'Ticks cost nothing here, so the shorter the period the better. In the limit the system is M/M/1.',
  );
  sheet.given('T^*', best.period, { measure: 'optimalPeriod', dimension: 'time' });
  sheet.given('E[T_D]^*', best.delay, { measure: 'leastTotalDelay', dimension: 'time' });
}

export function working(params: ClockedParams): WorkingStep[] {
  const sheet = new Sheet();
  const period = writePeriod(sheet, params);
  writeStability(sheet, params, period);
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }
  const chain = solveChain(params);
  writeChain(sheet, chain);
  writeDelays(sheet, period, chain);
  writeBest(sheet, params);
  return sheet.steps;
}
