import { posix } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { reachedFrom, STARTS } from './module-graph.ts';

type Chunk = Pick<Rolldown.OutputChunk, 'fileName' | 'moduleIds' | 'imports' | 'dynamicImports'>;

const WORKER_ADDRESS = /new URL\(["']([^"']+\.worker\.ts)["'], import\.meta\.url\)/g;
const OF_THE_PAGE = /\/src\/ui\/|\/node_modules\/react/;

/** What would break a worker in some browser, in sentences. */
export function workerFaults(chunks: Chunk[]): string[] {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const loads = (name: string): string[] => [
    ...(byName.get(name)?.imports ?? []),
    ...(byName.get(name)?.dynamicImports ?? []),
  ];
  const entries = chunks.filter((chunk) => chunk.moduleIds.some((id) => STARTS.worker.test(id)));
  return entries.flatMap(({ fileName: entry }) => [
    ...[...byName.keys()]
      .filter((name) => loads(name).includes(entry))
      .map((name) => `${name} imports ${entry}. WebKit would evaluate that twice, and so double its classes.`),
    ...[...reachedFrom([entry], loads)]
      .filter((name) => byName.get(name)?.moduleIds.some((id) => OF_THE_PAGE.test(id)))
      .map((name) => `${entry} loads ${name}, which needs a page.`),
  ]);
}

/** Vite's wrapper of `import()` takes a page for granted. */
function withoutPage(helper: string): string {
  const patched = helper.replace('deps.length > 0', '$& && globalThis.document').replace('window.', 'globalThis.');
  if (!patched.includes('globalThis.document') || patched.includes('window.'))
    throw new Error("Vite's preload helper has changed. Adapt scripts/build/workers.ts to it.");
  return patched;
}

/** Builds the workers together with the page. Vite would build each apart, and a model would be downloaded twice. */
export const workers: Plugin = {
  name: 'workers',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: [/\/src\/.*\.tsx?$/, /vite\/preload-helper/] },
    handler(code, id) {
      if (id.includes('vite/preload-helper')) return withoutPage(code);
      return code.replace(WORKER_ADDRESS, (_, path) => {
        const entry = this.emitFile({ type: 'chunk', id: posix.join(posix.dirname(id), path) });
        return `import.meta.ROLLUP_FILE_URL_${entry}`;
      });
    },
  },
  generateBundle(_, bundle) {
    const faults = workerFaults(Object.values(bundle).filter((file) => file.type === 'chunk'));
    if (faults.length > 0) this.error(faults.join('\n'));
  },
};
