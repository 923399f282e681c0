import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { minifySync, type Plugin, type Rolldown, transformWithOxc } from 'vite';
import type { StartPlan } from '../../src/ui/early-start';
import { reachedFrom, STARTS } from './module-graph.ts';

const SOURCE = 'src/ui/early-start.ts';

function startPlan(bundle: Rolldown.OutputBundle): StartPlan {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const chunkAt = (name: string): Rolldown.OutputChunk => bundle[name] as Rolldown.OutputChunk;
  // A chunk with no modules of its own stands for the one that it re-exports.
  const sourcesOf = (chunk: Rolldown.OutputChunk): string[] => [chunk.facadeModuleId ?? '', ...chunk.moduleIds];
  const holding = (test: (id: string) => boolean): string[] =>
    chunks.filter((chunk) => sourcesOf(chunk).some(test)).map((chunk) => chunk.fileName);
  const withNeeds = (starts: string[]): string[] =>
    [...reachedFrom(starts, (name) => chunkAt(name).imports)].flatMap((name) => [
      name,
      ...(chunkAt(name).viteMetadata?.importedCss ?? []),
    ]);
  const filesFor = (start: RegExp): string[] => withNeeds(holding((id) => start.test(id)));

  // A browser asks for only six at a time: first what must run first, and Plotly, which takes longest.
  const everyModel = [STARTS.home, STARTS.plotly, STARTS.modelPage].flatMap(filesFor);
  const wanted = new Map([['lesson', [...everyModel, ...filesFor(STARTS.lessonPage)]]]);
  for (const source of chunks.flatMap(sourcesOf)) {
    const model = STARTS.model.exec(source)?.[1];
    if (model) wanted.set(model, [...everyModel, ...withNeeds(holding((id) => id === source))]);
  }
  const files = [...new Set([...wanted.values()].flat())];
  const indices = (names: string[]): number[] => files.flatMap((file, i) => (names.includes(file) ? [i] : []));
  return {
    files,
    solver: holding((id) => STARTS.solver.test(id))[0],
    pages: Object.fromEntries([...wanted].map(([page, names]) => [page, indices(names)])),
  };
}

/** Plotly and KaTeX set styles inline; the dense kernel is WebAssembly; exports pass through data: and blob: images. */
function securityPolicy(inlineScript: string): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' 'sha256-${createHash('sha256').update(inlineScript).digest('base64')}'`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/**
 * Writes the first script into the page, with the security policy that admits it. The policy is in the page itself so
 * that it holds on any static host. Both come before the stylesheet, which a script would wait for.
 */
export const firstScript: Plugin = {
  name: 'first-script',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    async handler(html, { bundle = {} }) {
      const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
      const body = code.replace(/^export .*$/m, '');
      const script = minifySync('start.js', `((START_PLAN) => {${body}})(${JSON.stringify(startPlan(bundle))})`).code;
      const policy = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(script)}" />`;
      return html.replace(/<meta charset.*>/, (charset) =>
        [charset, policy, `<script>${script}</script>`].join('\n    '),
      );
    },
  },
};
