// Runs every suite, or those named: npm run bench -- figures memory
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import type { Suite } from './harness';

const all = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));
const named = process.argv.slice(2);
const unknown = named.find((name) => !all.includes(name));

if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${all.join(', ')}.`);
  process.exitCode = 1;
} else if (named.length === 1) {
  console.log(`\n## ${named[0]} (${cpus().length} × ${cpus()[0].model}, Node ${process.version})\n`);
  const { run }: { run: Suite } = await import(`./suites/${named[0]}.ts`);
  console.log('| What | Result | Target | |\n| --- | --- | --- | --- |');
  for (const { what, result, target = '', met } of await run()) {
    console.log(`| ${what} | ${result} | ${target} | ${met === undefined ? '' : met ? 'met' : 'MISSED'} |`);
  }
} else {
  // Each in a process of its own, so that none inherits another's heap or compiled code.
  for (const name of named.length > 0 ? named : all) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], name], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
