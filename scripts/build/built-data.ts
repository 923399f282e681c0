import { type Plugin, runnerImport } from 'vite';

/**
 * Runs each `NAME.built.ts` at build time and ships its exports as JSON, so that the browser loads none of its imports.
 * Tests import such a module as it stands.
 */
export const builtData: Plugin = {
  name: 'built-data',
  load: {
    filter: { id: /\.built\.ts$/ },
    async handler(id) {
      const { module, dependencies } = await runnerImport<object>(id, { logLevel: 'warn' });
      for (const file of dependencies) this.addWatchFile(file);
      return Object.entries(module)
        .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
        .join('\n');
    },
  },
};
