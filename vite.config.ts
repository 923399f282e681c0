import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

// Plotly and KaTeX set styles inline; the dense kernel is WebAssembly; exports pass through data: and blob: images.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server's scripts are inline. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

/** KaTeX also ships each font in two older formats, which no browser that runs the app needs. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css') ? code.replace(/,url\([^)]*\.(woff|ttf)\) format\("[a-z]*"\)/g, '') : undefined,
};

const offline = VitePWA({
  injectRegister: false,
  workbox: { globPatterns: ['**/*.{js,css,html,svg,woff2}'], clientsClaim: true, inlineWorkboxRuntime: true },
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
  plugins: [react(), contentSecurityPolicy, woff2Only, offline],
  // plotly.js's source refers to Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1500,
    assetsInlineLimit: 0,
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
    ? { test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 180_000 } }
    : { logLevel: mode === 'production' ? 'warn' : 'info', ...(isSsrBuild ? node : app) },
);
