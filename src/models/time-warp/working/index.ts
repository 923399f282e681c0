import type { WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import { instability, isSilent, pairOf, runsAway, type WarpParams } from '../parameters';
import { requireExact, requireSteadyLead, separation } from '../solver';
import { writeBalance, writeChain } from './chain';
import { writeDistribution, writeSpeedup } from './measures';
import { writeLargerRoot } from './roots';
import { writeBalanced, writeSymmetric } from './special-cases';
import { sidesOf, writeGivens } from './symbols';
import { writePoles, writeTransforms } from './transforms';

/** The short way: a geometric trial solution. */
export function working(params: WarpParams): WorkingStep[] {
  requireExact(params);
  const pair = pairOf(params);
  const sheet = new Sheet();
  const symbols = writeGivens(sheet, pair);
  const adrift = isSilent(pair) || runsAway(params);
  if (params.processes === 2) writeChain(sheet, pair, adrift ? null : separation(pair));
  if (adrift) {
    sheet.step('The processes drift apart');
    sheet.plain(instability(params) ?? 'Without messages the lead has no steady state, and no step is ever undone.');
    sheet.given('S', params.processes, { measure: 'speedup' });
    return sheet.steps;
  }
  writeBalance(sheet, symbols, sidesOf(symbols));
  sheet.step(
    'The roots',
    'Try $p_k = p_0\\,r^{-k}$ in Eq. 4.1. Then $a r^2 - r + \\bar a \\bar q_2 = 0$, and only the root above 1 gives a ' +
      'finite sum. Eq. 4.2 gives $p_{-k} = p_0\\,s^{-k}$ in the same way. The paper’s page finds these roots as ' +
      'Kleinrock does, by $z$-transforms, and explains the misprint that is corrected here.',
  );
  const sides = sidesOf(symbols).map((side) => writeLargerRoot(sheet, symbols, side));
  writeSpeedup(sheet, symbols, sides, writeDistribution(sheet, sides));
  if (pair.lambda1 === pair.lambda2) writeBalanced(sheet, symbols);
  else sheet.say('Set the two rates equal to see the paper’s shorter Eqs. 6.1 to 7.3 here.');
  return sheet.steps;
}

/** Kleinrock's way, by z-transforms. */
export function paperWorking(params: WarpParams): WorkingStep[] {
  requireExact(params);
  requireSteadyLead(params);
  const pair = pairOf(params);
  const sheet = new Sheet();
  const symbols = writeGivens(sheet, pair);
  writeChain(sheet, pair, separation(pair));
  writeBalance(sheet, symbols, sidesOf(symbols));
  const sides = sidesOf(symbols).map((side) => writePoles(sheet, symbols, side));
  const p0 = writeDistribution(sheet, sides);
  writeTransforms(sheet, sides, p0);
  writeSpeedup(sheet, symbols, sides, p0);
  if (pair.q1 === pair.q2) writeSymmetric(sheet, symbols, sides);
  if (pair.lambda1 === pair.lambda2) writeBalanced(sheet, symbols);
  return sheet.steps;
}
