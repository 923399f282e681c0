import type { WorkingPart, WorkingStep } from './types';

/** Whether a result goes by the paper's equation number, as "3.6" or "7a" does. */
export function isNumbered(result: string): boolean {
  return /^\d/.test(result);
}

/** The parts that `Sheet.result` gathered under this number or name. */
export function partsOf(steps: WorkingStep[], result: string): WorkingPart[] {
  return steps.flatMap(({ parts, results }) => results?.[result]?.map((index) => parts[index]) ?? []);
}
