// Compiles the SIMD kernel into a TypeScript module. The module is committed, so that it loads synchronously and
// needs no bundler. With --check, this fails if the module is not what the source compiles to.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const folder = new URL('../src/math/dense/', import.meta.url);
const target = new URL('kernel-binary.ts', folder);

async function compile(features) {
  let binary;
  const flags = `--outFile kernel.wasm --optimizeLevel 3 --runtime stub --enable ${features} --noAssert`.split(' ');
  const { error } = await asc.main(['assembly/kernel.ts', '--baseDir', fileURLToPath(folder), ...flags], {
    stderr: process.stderr,
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw error;
  return Buffer.from(binary).toString('base64');
}

const text = `// Generated from assembly/kernel.ts by \`npm run build:kernel\`. Do not edit.
export const SIMD_KERNEL =
  '${await compile('simd')}';
export const FUSED_KERNEL =
  '${await compile('simd,relaxed-simd')}';
`;

if (!process.argv.includes('--check')) {
  writeFileSync(target, text);
} else if (readFileSync(target, 'utf8').replaceAll('\r\n', '\n') !== text) {
  console.error('src/math/dense/kernel-binary.ts is out of date. Run: npm run build:kernel');
  process.exitCode = 1;
}
