import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';
import { onPath } from './on-path';

// The headless shell comes first, since it opens a page sooner than the full browser.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** The browser named by CHROMIUM_PATH, or one on PATH, or Playwright's own. */
export function findChromium(): string | undefined {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  return onPath(...NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

export function launchOptions(): LaunchOptions {
  // The software renderer gives a machine with no graphics card the WebGL that surfaces need.
  return { executablePath: findChromium(), args: ['--enable-unsafe-swiftshader', '--disable-quic'] };
}
