import type { Card, Model } from '#framework';
import { card as clockedTransfer } from './clocked-transfer/card';
import { card as contention } from './contention/card';
import { card as generalQueue } from './general-queue/card';
import { card as limitedSharing } from './limited-sharing/card';
import { card as markovChain } from './markov-chain/card';
import { card as markovQueue } from './markov-queue/card';
import { card as closedNetwork } from './networks/closed-network/card';
import { card as mixedNetwork } from './networks/mixed-network/card';
import { card as openNetwork } from './networks/open-network/card';
import { card as operationalLaws } from './operational-laws/card';
import { card as parallelQueues } from './parallel-queues/card';
import { card as priorities } from './priorities/card';
import { card as scheduling } from './scheduling/card';
import { card as staffing } from './staffing/card';
import { card as timeWarp } from './time-warp/card';
import { card as twoPhase } from './two-phase/card';

const SUBJECTS = {
  queues: 'Queues and chains',
  order: 'Who goes first, and who goes where',
  networks: 'Networks',
};

/** Each model's card, its code, which is loaded only when it is opened, and its subject if a course has it. */
const REGISTRY: [Card, () => Promise<{ model: Model }>, (keyof typeof SUBJECTS)?][] = [
  [markovQueue, () => import('./markov-queue/model'), 'queues'],
  [generalQueue, () => import('./general-queue/model'), 'queues'],
  [staffing, () => import('./staffing/model'), 'queues'],
  [markovChain, () => import('./markov-chain/model'), 'queues'],
  [scheduling, () => import('./scheduling/model'), 'order'],
  [priorities, () => import('./priorities/model'), 'order'],
  [parallelQueues, () => import('./parallel-queues/model'), 'order'],
  [contention, () => import('./contention/model'), 'order'],
  [operationalLaws, () => import('./operational-laws/model'), 'networks'],
  [openNetwork, () => import('./networks/open-network/model'), 'networks'],
  [closedNetwork, () => import('./networks/closed-network/model'), 'networks'],
  [mixedNetwork, () => import('./networks/mixed-network/model'), 'networks'],
  [limitedSharing, () => import('./limited-sharing/model')],
  [clockedTransfer, () => import('./clocked-transfer/model')],
  [twoPhase, () => import('./two-phase/model')],
  [timeWarp, () => import('./time-warp/model')],
];

export const cards: Card[] = REGISTRY.map(([card]) => card);

/** The models in the order of a course. The others are reached by their papers. */
export const course: { title: string; cards: Card[] }[] = Object.entries(SUBJECTS).map(([id, title]) => ({
  title,
  cards: REGISTRY.filter(([, , subject]) => subject === id).map(([card]) => card),
}));

const loaded = new Map<string, Model>();

/** Undefined if no model has this id. */
export async function loadModel(id: string): Promise<Model | undefined> {
  const [, load] = REGISTRY.find(([card]) => card.id === id) ?? [];
  if (load) loaded.set(id, (await load()).model);
  return loaded.get(id);
}

/** A model that `loadModel` has given before. */
export function loadedModel(id: string): Model | undefined {
  return loaded.get(id);
}
