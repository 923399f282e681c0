import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { builtData } from './scripts/build/built-data.ts';
import { PAGE_CHUNKS, WORKER_CHUNKS } from './scripts/build/chunks.ts';
import { earlyStart } from './scripts/build/early-start.ts';

const offline = VitePWA({
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,webp,woff2}'],
    // Only users' own names need these, and offline the system's fonts stand in.
    globIgnores: ['**/*-{cyrillic,vietnamese}-*', '**/*-ext-wght-*'],
    // The folder's other pages are not the app's to answer for.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
  manifest: {
    name: 'Queuescope',
    short_name: 'Queuescope',
    description: 'Classic queueing papers, live.',
    theme_color: '#fbfaf7',
    background_color: '#fbfaf7',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});

const app: UserConfig = {
  base: './',
  plugins: [react(), builtData, earlyStart, offline],
  worker: { format: 'es', rolldownOptions: { output: { codeSplitting: { groups: WORKER_CHUNKS } } } },
  // plotly.js's source refers to Node's `global`.
  define: { global: 'globalThis' },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1500,
    assetsInlineLimit: 0,
    rolldownOptions: { output: { codeSplitting: { groups: PAGE_CHUNKS } } },
    license: { fileName: 'licenses.txt' },
  },
};

// Bundled whole, so that the installed package has no dependencies.
const node: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/node',
    target: 'node20',
    license: { fileName: 'licenses.txt' },
    rolldownOptions: { input: { cli: 'src/cli/main.ts', index: 'src/api/index.ts' } },
  },
};

export default defineConfig(({ isSsrBuild, mode }) =>
  mode === 'test'
    ? {
        test: {
          include: ['{src,scripts}/**/*.test.{ts,tsx}'],
          testTimeout: 180_000,
          isolate: false,
          maxWorkers: '100%',
        },
      }
    : { logLevel: mode === 'production' ? 'warn' : 'info', ...(isSsrBuild ? node : app) },
);
