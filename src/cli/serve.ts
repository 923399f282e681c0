import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '#framework';
import { staticFiles } from './static-files';

const LOOPBACK = '127.0.0.1';
export const DEFAULT_PORT = 4173;

/** This computer's addresses on its networks. */
export function networkHosts(interfaces = networkInterfaces()): string[] {
  const hosts = Object.values(interfaces)
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  if (hosts.length === 0) throw new Refusal('invalid', 'This computer is on no network. Join one, or leave out --lan.');
  return hosts.map(({ address }) => address);
}

/**
 * Serves the files in `folder` to this computer or, with `lan`, to its networks, and returns the addresses. If no port
 * is given and the default is busy, it takes a free one.
 */
export async function serve(folder: string, port: number | undefined, lan = false): Promise<string[]> {
  const hosts = lan ? networkHosts() : [LOOPBACK];
  if (!existsSync(join(folder, 'index.html'))) throw new Refusal('invalid', 'The app is not built. Run: npm run build');
  const server = createServer(staticFiles(folder));
  const listen = (at: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(at, lan ? '0.0.0.0' : LOOPBACK, resolve));
  try {
    await listen(port ?? DEFAULT_PORT);
  } catch {
    if (port !== undefined) throw new Refusal('invalid', `Port ${port} is not free. Choose another with --port.`);
    await listen(0);
  }
  return hosts.map((host) => `http://${host}:${(server.address() as AddressInfo).port}/`);
}
