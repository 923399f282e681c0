import type { Card, Model } from './core';

const cardFiles = import.meta.glob<Card>('./*/card.ts', { eager: true, import: 'card' });
const modelFiles = import.meta.glob<Model>('./*/model.ts', { import: 'model' });

export const cards: Card[] = Object.values(cardFiles);

/** Undefined if no model has this id. */
export async function loadModel(id: string): Promise<Model | undefined> {
  return modelFiles[`./${id}/model.ts`]?.();
}
