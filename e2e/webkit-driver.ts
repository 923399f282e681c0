// Safari's engine behind three calls: `goto`, `evaluate` and `close`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, webkit } from '@playwright/test';
import { findOrInstall } from '../scripts/install-browser';
import { onPath } from '../scripts/on-path';

async function playwrightWebKit() {
  // The project's launch options are Chromium's.
  const browser = await webkit.launch({ executablePath: webkit.executablePath(), args: [] }).catch(() => undefined);
  if (!browser) return undefined;
  const page = await browser.newPage();
  return { goto: (url) => page.goto(url), evaluate: (code) => page.evaluate(code), close: () => browser.close() };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function webKitGtk() {
  if (!onPath('WebKitWebDriver') || !onPath('Xvfb')) return undefined;
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1366x768x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const display = String((await once(screen.stdout, 'data'))[0]).trim();
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${display}`, GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver, screen].map((child) => child.kill());

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }

  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 });
    const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
    return {
      goto: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (code) => send('POST', `${session}/execute/sync`, { script: `return (${code})()`, args: [] }),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export async function startWebKit() {
  const start = async () => (await playwrightWebKit()) ?? webKitGtk();
  const browser = await findOrInstall(start, { playwright: 'webkit', debian: 'webkit2gtk-driver xvfb' });
  if (!browser)
    throw new Error('No WebKit was found or could be installed. Try: npx playwright install --with-deps webkit');
  return browser;
}
