import type { Plugin, Rolldown } from 'vite';
import { reachedFrom, STARTS } from './module-graph.ts';

/** So little source, if models share it, comes with the core: a request costs a phone more than a few kilobytes. */
const SMALL_CHARACTERS = 6000;

function chunkNames(graph: Rolldown.PluginContext): Map<string, string | undefined> {
  const matching = (start: RegExp): string[] => [...graph.getModuleIds()].filter((id) => start.test(id));
  const imports = (id: string): string[] => graph.getModuleInfo(id)?.importedIds ?? [];
  const needs = (start: RegExp): Set<string> => reachedFrom(matching(start), imports);
  const inWorkers = reachedFrom(matching(STARTS.worker), (id) => [
    ...imports(id),
    ...(graph.getModuleInfo(id)?.dynamicallyImportedIds ?? []),
  ]);

  const names = new Map<string, string | undefined>();
  const unclaimed = (ids: Iterable<string>): string[] => [...ids].filter((id) => !names.has(id));
  const claim = (ids: Iterable<string>, name: (id: string) => string | undefined): void => {
    for (const id of unclaimed(ids)) names.set(id, name(id));
  };
  // With no name, a worker's entry stays in a chunk of its own.
  claim(matching(STARTS.worker), () => undefined);
  claim(needs(STARTS.home), (id) => (inWorkers.has(id) ? 'cards' : 'home'));
  claim(needs(STARTS.solver), () => 'core');
  claim(needs(STARTS.modelPage), (id) => (inWorkers.has(id) ? 'core' : 'model-page'));
  claim(needs(STARTS.plotly), () => 'plotly');

  const users = new Map<string, string[]>();
  for (const model of matching(STARTS.model)) {
    const name = STARTS.model.exec(model)?.[1] as string;
    for (const id of unclaimed(reachedFrom([model], imports))) users.set(id, [...(users.get(id) ?? []), name]);
  }
  const usedAlike = (id: string): string[] =>
    [...users.keys()].filter((other) => `${users.get(other)}` === `${users.get(id)}`);
  // Those with most users first, since the others may need them.
  for (const [id, models] of [...users].sort(([, a], [, b]) => b.length - a.length)) {
    if (names.has(id)) continue;
    const group = usedAlike(id);
    const withNeeds = [...reachedFrom(group, imports)].filter(
      (other) => users.has(other) && names.get(other) !== 'core',
    );
    const size = withNeeds.reduce((sum, other) => sum + (graph.getModuleInfo(other)?.code?.length ?? 0), 0);
    const shared = size < SMALL_CHARACTERS && withNeeds.length === group.length ? 'core' : `shared-${names.size}`;
    claim(group, () => (models.length === 1 ? models[0] : shared));
  }
  return names;
}

/**
 * Gathers what a link needs into a few files, where the bundler would make dozens. A chunk that a worker loads holds
 * nothing of the page's.
 */
export function chunks(): Plugin {
  let names = new Map<string, string | undefined>();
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
