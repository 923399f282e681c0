import type { Rolldown } from 'vite';

// Left to itself, the bundler splits what a link needs into fifty files, and a browser fetches only six at a time.
// A group takes the modules that it matches and all that they import, less what an earlier group has taken.

/** Small modules that several models use. A request costs a phone more than their few kilobytes. */
const COMMON: Rolldown.CodeSplittingGroup = {
  name: 'common',
  test: /src[\\/](math|simulation|framework|distributions)[\\/]/,
  minShareCount: 2,
};

export const PAGE_CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: 'home', tags: ['$initial'] },
  { name: 'plotly', test: /charts[\\/]plotly\.ts$/ },
  { name: 'model-page', test: /ModelRoute\.tsx$/ },
  COMMON,
];

export const WORKER_CHUNKS: Rolldown.CodeSplittingGroup[] = [
  // WebKit evaluates a worker's entry a second time if another chunk imports it, so the entry must share no code.
  { name: 'worker-core', tags: ['$initial'], test: (id) => !id.endsWith('.worker.ts') },
  COMMON,
];
