import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COVERS, coverDigests } from './digest';

test('the covers show the figures as they are now; if not, run "npm run build:covers"', async () => {
  expect(JSON.parse(readFileSync(`${COVERS}/digests.json`, 'utf8'))).toEqual(await coverDigests());
});
