import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { cards } from './registry';

const REQUIRED = [
  'card',
  'model',
  'parameters',
  'presets',
  'validation',
  'measures',
  'solver',
  'simulator',
  'figures',
  'working',
  'text',
  'view',
];
const OPTIONAL = ['related', 'file-format', 'from-sample', 'testing', 'claims'];

const folders = readdirSync(import.meta.dirname, { recursive: true })
  .filter((file) => file.endsWith('card.ts'))
  .map(dirname);

test.each(cards.map(({ id }) => id))('%s has the shape of every model, and a manual page', (id) => {
  const folder = folders.find((path) => path.endsWith(id));
  const names = readdirSync(`${import.meta.dirname}/${folder}`).map((name) => name.split('.')[0]);
  expect(new Set(names.filter((name) => !OPTIONAL.includes(name)))).toEqual(new Set(REQUIRED));
  expect(readdirSync('docs/models')).toContain(`${id}.md`);
});
