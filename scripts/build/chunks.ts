import type { Plugin, Rolldown } from 'vite';
import { reachedFrom, STARTS } from './module-graph.ts';

/** What this share of the models use comes with the core, as a request costs a phone more than a few kilobytes. */
const COMMON_SHARE = 1 / 4;

function chunkNames(graph: Rolldown.PluginContext): Map<string, string> {
  const matching = (start: RegExp): string[] => [...graph.getModuleIds()].filter((id) => start.test(id));
  const imports = (id: string): string[] => graph.getModuleInfo(id)?.importedIds ?? [];
  const needs = (start: RegExp): Set<string> => reachedFrom(matching(start), imports);
  const inWorkers = reachedFrom(matching(STARTS.worker), (id) => [
    ...imports(id),
    ...(graph.getModuleInfo(id)?.dynamicallyImportedIds ?? []),
  ]);
  const models = matching(STARTS.model).map((id) => reachedFrom([id], imports));
  const isCommon = (id: string): boolean => models.filter((used) => used.has(id)).length > COMMON_SHARE * models.length;

  const names = new Map<string, string>();
  const claim = (ids: Iterable<string>, name: (id: string) => string): void => {
    for (const id of ids) if (!names.has(id) && !STARTS.worker.test(id)) names.set(id, name(id));
  };
  claim(needs(STARTS.home), (id) => (inWorkers.has(id) ? 'cards' : 'home'));
  claim([...needs(STARTS.solver), ...[...inWorkers].filter(isCommon)], () => 'core');
  claim(needs(STARTS.modelPage), (id) => (inWorkers.has(id) ? 'core' : 'model-page'));
  claim(needs(STARTS.plotly), () => 'plotly');
  return names;
}

/**
 * Gathers what a link needs into a few files, where the bundler would make dozens. A chunk that a worker loads holds
 * nothing of the page's.
 */
export function chunks(): Plugin {
  let names = new Map<string, string>();
  return {
    name: 'chunks',
    apply: 'build',
    buildEnd() {
      names = chunkNames(this);
    },
    outputOptions: (options) => ({
      ...options,
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: 'chunks', name: (id) => names.get(id) }],
      },
    }),
  };
}
