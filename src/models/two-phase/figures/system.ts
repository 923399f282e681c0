import type { Figure } from '#framework';
import type { TwoPhaseParams } from '../parameters';
import { EVERY_PARAMETER } from './curves';

export const fig1: Figure<TwoPhaseParams> = {
  title: 'The two-phase system',
  notice:
    'Tasks gather in the batch queue, move on together when a batch service ends, and depart one at a time. Under ' +
    'exhaustive service a long individual phase lets a large batch gather, which tends to make the next ' +
    'individual phase long too.',
  uses: EVERY_PARAMETER,
  measures: ['meanResponseTime', 'meanBatchQueue', 'meanIndividualQueue', 'emptyProbability'],
  draw: () => ({ panels: [{ kind: 'diagram' }] }),
};
