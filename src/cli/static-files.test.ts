import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { staticFiles } from './static-files';

const SCRIPT = 'console.log("λ");\n'.repeat(500);
let folder: string;
let server: ReturnType<typeof createServer>;

const ask = (path, headers = {}) => fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers });

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'queuescope-'));
  mkdirSync(join(folder, 'assets'));
  writeFileSync(join(folder, 'index.html'), 'Home');
  writeFileSync(join(folder, 'assets/a.js'), SCRIPT);
  server = createServer(staticFiles(folder)).listen(0, '127.0.0.1');
  await once(server, 'listening');
});

afterEach(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true, force: true });
});

test('a script is compressed for those who accept that', async () => {
  const packed = await ask('/assets/a.js', { 'Accept-Encoding': 'br, gzip;q=0.5' });
  expect(Number(packed.headers.get('Content-Length'))).toBeLessThan(SCRIPT.length / 10);
  expect(await packed.text()).toBe(SCRIPT);
  for (const accepted of ['identity', 'gzip;q=0']) {
    const plain = await ask('/assets/a.js', { 'Accept-Encoding': accepted });
    expect([plain.headers.get('Content-Encoding'), await plain.text()]).toEqual([null, SCRIPT]);
  }
});

test.each(['bytes=5-2', 'bytes=-', 'bytes=0-1,4-5', 'bytes=99999-', 'x'])('Range: %s gets the file', async (Range) => {
  const response = await ask('/assets/a.js', { Range });
  expect([response.status, await response.text()]).toEqual([200, SCRIPT]);
});

test('the server outlives its files, and then serves a new build', async () => {
  const ETag = (await ask('/')).headers.get('ETag');
  expect((await ask('/?from=mail', { 'If-None-Match': ETag })).status).toBe(304);
  rmSync(folder, { recursive: true });
  for (const path of ['/', '/assets/a.js', '/b.js']) expect((await ask(path)).status).toBe(404);
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'New home');
  writeFileSync(join(folder, 'b.js'), 'b');
  expect(await (await ask('/', { 'If-None-Match': ETag })).text()).toBe('New home');
  expect(await (await ask('/b.js')).text()).toBe('b');
});
