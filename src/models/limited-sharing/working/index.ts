import type { Work, WorkingStep } from '#framework';
import { calc, named, Sheet } from '#framework/working';
import type { SharingParams } from '../parameters';
import { sweepOf } from '../solver/chain/means';
import { stationaryDistribution } from '../solver/chain/stationary';
import { trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { writeBlocks, writeKronecker, writeShapes, writeStates } from './chain';
import { writeDistribution } from './distribution';
import { writeComparison, writeFirstIterate, writeR } from './iterations';
import { type System, writeMeans } from './means';
import { writeApproximation, writeDecay, writeSearch } from './sizing';

function writeUtilization(sheet: Sheet, params: SharingParams): System {
  sheet.step('Utilization', 'Threads add no processing capacity, so $\\rho$ must be below 1 however many there are.');
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const m = sheet.given('m', params.threads);
  return sheet.result('utilization', () => {
    const mu = sheet.let('\\mu', calc`1 / ${named('\\text{mean service time}', params.meanService)}`, {
      dimension: 'rate',
    });
    return { lambda, mu, m, rho: sheet.let('\\rho', calc`${lambda} / ${mu}`, { measure: 'load' }) };
  });
}

function steps(params: SharingParams, work: Work, ofPaper: boolean): WorkingStep[] {
  const sheet = new Sheet();
  const system = writeUtilization(sheet, params);
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }
  const { threads: m, target } = params;
  const sweep = sweepOf(trafficOf(params));
  const { levels } = sweep;
  const solution = stationaryDistribution(levels, m, work);
  const repeating = levels.queueing(m, levels.serving(m));
  writeShapes(sheet, levels.traffic, system.mu.value);
  writeStates(sheet, levels.traffic, system.m);
  writeBlocks(sheet, repeating, system.mu.value);
  if (ofPaper) writeKronecker(sheet);
  writeR(sheet, solution.R);
  if (ofPaper) writeFirstIterate(sheet, repeating);
  else writeComparison(sheet, repeating, solution.R);
  writeMeans(sheet, system, levels.traffic, solution);
  writeApproximation(sheet, system, sweep, target, ofPaper);
  if (ofPaper) {
    writeDecay(sheet, system, sweep);
    writeDistribution(sheet, system, levels, params.deadline);
  } else writeSearch(sheet, system, sweep, target);
  return sheet.steps;
}

export const working = (params: SharingParams, work: Work): WorkingStep[] => steps(params, work, false);
export const paperWorking = (params: SharingParams, work: Work): WorkingStep[] => steps(params, work, true);
