import type { WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import type { QueueParams } from '../parameters';
import { hasNoContention, isErlangC, queueOf } from '../queue';
import { means } from '../solver/means';
import { instability } from '../validation';
import { writeBirthDeath } from './birth-death';
import { writeFromTable } from './from-table';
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
  const unstable = instability(params);
  if (queue.hasTables || queue.Y > 0) writeFromTable(sheet, system, queue, unstable);
  else if (!c || hasNoContention(queue)) writeNoContention(sheet, system);
  else if (isErlangC(queue)) writeUnbounded(sheet, { ...system, c }, params, unstable);
  else if (isErlangLoss) writeErlangLoss(sheet, { ...system, c }, means(queue).emptyProbability);
  else writeBirthDeath(sheet, { ...system, c }, queue);
  if (!isErlangC(queue) && !unstable) writeTails(sheet, system, params);
  return sheet.steps;
}
