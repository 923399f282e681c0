import type { Work, WorkingStep } from '#framework';
import { calc, Sheet } from '#framework/working';
import type { SharingParams } from '../parameters';
import { sweepOf } from '../solver/chain/means';
import { stationaryDistribution } from '../solver/chain/stationary';
import { trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { writeBlocks, writeShapes, writeStates } from './chain';
import { writeR } from './iterations';
import { type System, writeMeans } from './means';
import { writeSizing } from './sizing';

function writeLoad(sheet: Sheet, params: SharingParams): System {
  sheet.step('The load', 'Threads add no capacity, so the load must be below 1 however many there are.');
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const meanWork = sheet.given('\\bar{x}', params.meanService, { dimension: 'time', tag: 'mean work' });
  const m = sheet.given('m', params.threads);
  const mu = sheet.let('\\mu', calc`1 / ${meanWork}`, { dimension: 'rate' });
  return { lambda, mu, m, rho: sheet.let('\\rho', calc`${lambda} / ${mu}`, { measure: 'load' }) };
}

export function working(params: SharingParams, work: Work): WorkingStep[] {
  const sheet = new Sheet();
  const system = writeLoad(sheet, params);
  const unstable = instability(params);
  if (unstable) {
    sheet.plain(unstable);
    return sheet.steps;
  }
  const { threads: m } = params;
  const sweep = sweepOf(trafficOf(params));
  const { levels } = sweep;
  const solution = stationaryDistribution(levels, m, work);
  const repeating = levels.queueing(m, levels.serving(m));
  writeShapes(sheet, levels.traffic, system.mu.value);
  writeStates(sheet, levels.traffic, system.m);
  writeBlocks(sheet, repeating, system.mu.value);
  writeR(sheet, repeating, solution.R);
  writeMeans(sheet, system, levels.traffic, solution);
  writeSizing(sheet, system, sweep, params.target);
  return sheet.steps;
}
