import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/find-chromium';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // One worker leaves a core idle for much of each test.
  workers: Math.min(availableParallelism(), 4),
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: launchOptions(),
    // Only the offline tests want a copy of the whole app made.
    serviceWorkers: 'block',
  },
});
