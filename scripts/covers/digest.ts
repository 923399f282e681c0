import { createHash } from 'node:crypto';
import { papers } from '#papers/registry';
import { requireModel } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { baseParams } from '#scenario/scenario';

export const COVERS = 'src/ui/home/covers';

/** For each paper, a hash of the words and numbers in its cover's figure. It tells when a cover is out of date. */
export async function coverDigests(): Promise<Record<string, string>> {
  const digests = papers.map(async ({ id, cover }) => {
    const model = await requireModel(cover.model);
    const { picture } = drawFigure(model, cover.figure, baseParams(model, cover.figure));
    // Rounded twice, so that a number halfway between two roundings falls the same way in every engine.
    const rounded = (_: string, value: unknown): unknown =>
      typeof value === 'number' ? Number(value.toPrecision(9)).toPrecision(3) : value;
    return [id, createHash('sha1').update(JSON.stringify(picture?.panels[0], rounded)).digest('hex')];
  });
  return Object.fromEntries(await Promise.all(digests));
}
