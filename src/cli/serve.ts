import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Refusal } from '#framework';
import { staticFiles } from './static-files';

const HOST = '127.0.0.1';
export const DEFAULT_PORT = 4173;

/** Serves the files in `folder`. If no port is given and the default is busy, it takes a free one. */
export async function serve(folder: string, port: number | undefined): Promise<string> {
  if (!existsSync(join(folder, 'index.html'))) throw new Refusal('invalid', 'The app is not built. Run: npm run build');
  const server = createServer(staticFiles(folder));
  const listen = (at: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(at, HOST, resolve));
  try {
    await listen(port ?? DEFAULT_PORT);
  } catch {
    if (port !== undefined) throw new Refusal('invalid', `Port ${port} is not free. Choose another with --port.`);
    await listen(0);
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
