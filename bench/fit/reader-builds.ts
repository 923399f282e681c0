import { execFileSync } from 'node:child_process';
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

/** The last commit whose reader knew only delimited text. It is the yardstick for the reader's speed. */
const YARDSTICK = '2df482b';

const workerFor = (
  sources: string,
): string => `import { fitTasks } from ${JSON.stringify(join(sources, 'workers/fit-tasks'))};
onmessage = async ({ data: { address, role } }) => {
  const data = await (await fetch(address)).blob();
  const start = performance.now();
  const { reading } = await fitTasks.read({ data, role, answers: {} }, { progress() {} });
  postMessage({ seconds: (performance.now() - start) / 1000, values: reading?.values.length });
};`;

/** Builds a worker that times the page's own task of reading, as `name`/worker.js in the folder. */
export async function buildReader(folder: string, name: string, sources: string): Promise<void> {
  const entry = join(folder, `${name}.js`);
  writeFileSync(entry, workerFor(sources));
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: { outDir: join(folder, name), lib: { entry, formats: ['es'], fileName: () => 'worker.js' } },
  });
}

/** The yardstick's sources, or null where the history is missing. */
export function unpackYardstick(folder: string): string | null {
  const root = join(folder, 'yardstick');
  mkdirSync(root);
  try {
    const input = execFileSync('git', ['archive', YARDSTICK, 'src'], {
      maxBuffer: 1e8,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    execFileSync('tar', ['-x', '-C', root], { input });
  } catch {
    return null;
  }
  symlinkSync(realpathSync('node_modules'), join(root, 'node_modules'), 'junction');
  return join(root, 'src');
}
