import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';

const app: UserConfig = {
  base: './',
  plugins: [react()],
  // plotly.js's source refers to Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500 },
};

// Bundled whole, so that the installed package has no dependencies.
const node: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: { outDir: 'dist/node', target: 'node20', rolldownOptions: { input: { cli: 'src/cli/main.ts' } } },
};

export default defineConfig(({ isSsrBuild }) => ({
  ...(isSsrBuild ? node : app),
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
}));
