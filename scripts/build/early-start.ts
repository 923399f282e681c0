import { createHash } from 'node:crypto';
import { build, type HtmlTagDescriptor, type Plugin, type Rolldown } from 'vite';
import type { StartPlan } from '../../src/ui/early-start';

/** What every model's page loads. A browser fetches six files at a time, so the first to run and the largest lead. */
const MODEL_PAGE = ['/src/ui/main.tsx', '/src/ui/charts/plotly.ts', '/src/ui/model/ModelRoute.tsx'];
const PAPER_PAGE = '/src/ui/paper/PaperRoute.tsx';
const LESSON_PAGE = '/src/ui/lessons/LessonRoute.tsx';
/** A model's folder is named by its id. */
const MODEL = /\/src\/models\/(?:.*\/)?([^/]+)\/model\.ts$/;

function startPlan(bundle: Rolldown.OutputBundle): StartPlan {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const sourcesOf = (chunk: Rolldown.OutputChunk): string[] => [chunk.facadeModuleId ?? '', ...chunk.moduleIds];
  const filesFor = (source: string): string[] => {
    const needed = new Set(chunks.filter((chunk) => sourcesOf(chunk).some((id) => id.endsWith(source))));
    for (const { imports } of needed) for (const name of imports) needed.add(bundle[name] as Rolldown.OutputChunk);
    return [...needed].flatMap(({ fileName, viteMetadata }) => [fileName, ...(viteMetadata?.importedCss ?? [])]);
  };
  const models = chunks.flatMap(sourcesOf).flatMap((source) => {
    const id = MODEL.exec(source)?.[1];
    return id ? [[id, source]] : [];
  });
  const sources: [page: string, sources: string[]][] = [
    // A paper's page is read before any chart is near, so Plotly can wait.
    ['paper', [MODEL_PAGE[0], PAPER_PAGE]],
    ...[['lesson', LESSON_PAGE], ...models].map(([page, source]): [string, string[]] => [
      page,
      [...MODEL_PAGE, source],
    ]),
  ];
  const pages = sources.map(([page, needed]) => [page, new Set(needed.flatMap(filesFor))] as const);
  const files = [...new Set(pages.flatMap(([, names]) => [...names]))];
  return {
    files,
    solver: Object.keys(bundle).find((name) => name.includes('solver.worker')) as string,
    pages: Object.fromEntries(pages.map(([page, names]) => [page, [...names].map((name) => files.indexOf(name))])),
  };
}

async function scriptFor(plan: StartPlan): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    define: { START_PLAN: JSON.stringify(plan) },
    // It must run in the old browsers that it turns away.
    build: {
      write: false,
      target: 'es2015',
      lib: { entry: 'src/ui/early-start.ts', formats: ['iife'], name: 'earlyStart' },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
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
 * Puts `src/ui/early-start.ts` into the built page, with the security policy that admits it. The policy is in the page
 * so that it holds on any static host. Both precede the stylesheet, for which a script would wait.
 */
export const earlyStart: Plugin = {
  name: 'early-start',
  transformIndexHtml: {
    order: 'post',
    async handler(_, { bundle }): Promise<HtmlTagDescriptor[]> {
      // The encoding must be declared in the page's first kilobyte, and so before the script.
      const charset = { tag: 'meta', attrs: { charset: 'utf-8' } };
      if (!bundle) return [charset];
      const script = await scriptFor(startPlan(bundle));
      return [
        charset,
        { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: securityPolicy(script) } },
        { tag: 'script', children: script },
      ];
    },
  },
};
