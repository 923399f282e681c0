import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withCommas } from '#text/with-commas';
import { solveChain } from './index';
import * as limits from './limits';
import { rules } from './testing/rules';

const manual = readFileSync(new URL('../../docs/chain-language.md', import.meta.url), 'utf8');

test("the manual's rules and questions are answered", () => {
  const [source, questions] = manual.split('```').filter((_, i) => i % 2 === 1);
  const solved = solveChain(rules(source, questions));
  const [jobs, time] = solved.answers();
  expect(solved.longRun().mean(solved.system.rewards[1].rate)).toBeCloseTo(jobs / time, 12);
});

test('the manual states every limit', () => {
  const stated = manual.slice(manual.indexOf('## Limits')).match(/\d[\d,]*\d/g);
  for (const limit of Object.values(limits).filter(Number.isInteger)) expect(stated).toContain(withCommas(limit));
});
