import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cards } from './registry';

// The page and the build find these three by their paths.
const FOUND_BY_PATH = ['card.ts', 'model.ts', 'view/Diagram.tsx'];

const files = readdirSync(import.meta.dirname, { recursive: true }).map((file) => `/${file.replaceAll('\\', '/')}`);

test.each(cards.map(({ id }) => id))('%s has a card, a model, a diagram and a manual page', (id) => {
  expect(FOUND_BY_PATH.filter((name) => !files.some((file) => file.endsWith(`/${id}/${name}`)))).toEqual([]);
  expect(readdirSync('docs/models')).toContain(`${id}.md`);
});
