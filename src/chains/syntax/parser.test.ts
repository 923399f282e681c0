import { readFileSync } from 'node:fs';
import { buildParserFile } from '@lezer/generator';
import { expect, test } from 'vitest';

const HEAD = `// Generated from prism.grammar by \`npx vitest run src/chains/syntax/parser.test.ts --update\`. Do not edit.
// biome-ignore-all format: generated
// biome-ignore-all lint: generated
// biome-ignore-all assist: generated
`;

test('the committed parser is the one that the grammar gives', async () => {
  const grammar = readFileSync(new URL('prism.grammar', import.meta.url), 'utf8');
  const warnings = [];
  const { parser } = buildParserFile(grammar, { typeScript: true, warn: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([]);
  await expect(HEAD + parser.replace(/^\/\/.*\n/, '')).toMatchFileSnapshot('parser.ts');
});
