import { expect, test } from 'vitest';
import { workerFaults } from './workers';

const chunk = (fileName, source, imports = [], dynamicImports = []) => ({
  fileName,
  moduleIds: [`/project/src/${source}`],
  imports,
  dynamicImports,
});

const withModelImporting = (file) => [
  chunk('worker.js', 'workers/solver.worker.ts', ['core.js'], ['model.js']),
  chunk('core.js', 'framework/refusal.ts'),
  chunk('page.js', 'ui/main.tsx', ['core.js'], ['model.js']),
  chunk('model.js', 'models/a/model.ts', [file]),
];

test('a worker may share chunks with the page', () => {
  expect(workerFaults(withModelImporting('core.js'))).toEqual([]);
});

test("the build fails if a chunk imports a worker's entry", () => {
  expect(workerFaults(withModelImporting('worker.js'))).toEqual([expect.stringMatching(/^model.js imports worker.js/)]);
});

test("the build fails if a worker would load the page's code", () => {
  expect(workerFaults(withModelImporting('page.js'))).toEqual([expect.stringMatching(/^worker.js loads page.js/)]);
});
