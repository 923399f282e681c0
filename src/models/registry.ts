import type { Card, Model } from '../framework';
import { card as clockedTransfer } from './clocked-transfer/card';
import { card as generalQueue } from './general-queue/card';
import { card as limitedSharing } from './limited-sharing/card';
import { card as markovQueue } from './markov-queue/card';
import { card as closedNetwork } from './networks/closed-network/card';
import { card as openNetwork } from './networks/open-network/card';
import { card as parallelQueues } from './parallel-queues/card';
import { card as timeWarp } from './time-warp/card';
import { card as twoPhase } from './two-phase/card';

/** In the order of the home page. A model's code is loaded only when it is opened. */
const REGISTRY: [Card, () => Promise<{ model: Model }>][] = [
  [markovQueue, () => import('./markov-queue/model')],
  [generalQueue, () => import('./general-queue/model')],
  [limitedSharing, () => import('./limited-sharing/model')],
  [clockedTransfer, () => import('./clocked-transfer/model')],
  [twoPhase, () => import('./two-phase/model')],
  [timeWarp, () => import('./time-warp/model')],
  [parallelQueues, () => import('./parallel-queues/model')],
  [openNetwork, () => import('./networks/open-network/model')],
  [closedNetwork, () => import('./networks/closed-network/model')],
];

export const cards: Card[] = REGISTRY.map(([card]) => card);

/** Undefined if no model has this id. */
export async function loadModel(id: string): Promise<Model | undefined> {
  const [, load] = REGISTRY.find(([card]) => card.id === id) ?? [];
  return (await load?.())?.model;
}
