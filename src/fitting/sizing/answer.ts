import { type Model, type Params, Refusal, type SampleFit, type Work } from '#framework';
import { model as generalQueue } from '#models/general-queue/model';
import { model as limitedSharing } from '#models/limited-sharing/model';
import type { Unit } from '#scenario/units';
import { linkWithUnit } from '../link';
import { sizeServers } from './servers';
import { scenarioOf, sizeThreads } from './threads';
import type { Pool, Sizing } from './types';

export interface Answer {
  sizing?: Sizing;
  /** Why there is no sizing. */
  refusal?: string;
  /** Opens the model at the answer, or else as it was fitted. */
  link: string;
}

export const MODELS: Record<Pool, Model> = { threads: limitedSharing, servers: generalQueue };

export function answerFor(
  pool: Pool,
  fit: SampleFit,
  target: number | undefined,
  unit: Unit | null,
  work: Work,
): Answer {
  const model = MODELS[pool];
  try {
    const sizing = pool === 'threads' ? sizeThreads(scenarioOf(fit), target, work) : sizeServers(fit, target);
    return { sizing, link: linkWithUnit(model, sizing.params, unit) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: error.message, link: linkWithUnit(model, model.fromSample?.(fit) as Params, unit) };
  }
}
