import type { WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import { isErlangC, type QueueParams, queueOf } from '../parameters';
import { means } from '../solver/means';
import { instability } from '../validation';
import { writeBirthDeath } from './birth-death';
import { writeErlangLoss, writeNoContention } from './no-waiting';
import { writeSystem } from './system';
import { writeTails } from './tails';
import { writeUnbounded } from './unbounded';

export function working(params: QueueParams): WorkingStep[] {
  const sheet = new Sheet();
  const queue = queueOf(params);
  const system = writeSystem(sheet, params);
  const { c } = system;
  // Where all but a millionth are blocked, 1 − B would have too few digits.
  const isErlangLoss = queue.K === queue.c && queue.N === Infinity && queue.lambda < 1e6 * queue.c * queue.mu;
  if (!c || queue.c >= queue.N) writeNoContention(sheet, system);
  else if (isErlangC(queue)) writeUnbounded(sheet, { ...system, c }, params, instability(params));
  else if (isErlangLoss) writeErlangLoss(sheet, { ...system, c }, means(queue).emptyProbability);
  else writeBirthDeath(sheet, { ...system, c }, queue);
  if (!isErlangC(queue)) writeTails(sheet, system, params);
  return sheet.steps;
}
