// Runs every suite, or those named: npm run bench -- figures memory
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import type { Suite } from './harness';

const all = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));
const named = process.argv.slice(2);
const unknown = named.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of named.length > 0 ? named : all) {
  console.log(`\n## ${name}\n\n| What | Result | Target | |\n| --- | --- | --- | --- |`);
  const { run }: { run: Suite } = await import(`./suites/${name}.ts`);
  for (const { what, result, target = '', met } of await run()) {
    console.log(`| ${what} | ${result} | ${target} | ${met === undefined ? '' : met ? 'met' : 'MISSED'} |`);
  }
}
