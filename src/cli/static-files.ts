import { readdirSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const TEXT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
};
const BINARY_TYPES: Record<string, string> = {
  '.woff2': 'font/woff2',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
};

/** The paths of the files under a folder, as addresses spell them. Hidden files and links are left out. */
function listFiles(folder: string, under = ''): string[] {
  return readdirSync(join(folder, under), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return [];
    const path = `${under}/${entry.name}`;
    return entry.isDirectory() ? listFiles(folder, path) : entry.isFile() ? [path] : [];
  });
}

function acceptsGzip({ headers }: IncomingMessage): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(String(headers['accept-encoding']));
}

/** Answers with the files in `folder` and nothing else. A `Range` is ignored, as HTTP allows: no file is large. */
export function staticFiles(folder: string): RequestListener {
  let listed = new Set<string>();
  const packed = new Map<string, { version: string; body: Promise<Buffer> }>();

  function compressed(file: string, version: string): Promise<Buffer> {
    const known = packed.get(file);
    if (known?.version === version) return known.body;
    const body = readFile(file).then(promisify(gzip));
    packed.set(file, { version, body });
    body.catch(() => packed.delete(file));
    return body;
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const path = decodeURIComponent((request.url ?? '').split('?')[0]).replace(/^\/$/, '/index.html');
    // Only listed paths are read from disk. An unknown path refreshes the list, in case the app was rebuilt.
    if (!listed.has(path)) listed = new Set(listFiles(folder));
    if (!listed.has(path)) return response.writeHead(404).end();

    const file = join(folder, path);
    const { size, mtimeMs } = await stat(file);
    const headers = {
      ETag: `W/"${size}-${mtimeMs}"`,
      // An asset's name changes with its content.
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      Vary: 'Accept-Encoding',
      'X-Content-Type-Options': 'nosniff',
    };
    if (request.headers['if-none-match'] === headers.ETag) return response.writeHead(304, headers).end();

    const textType = TEXT_TYPES[extname(path)];
    const compress = textType !== undefined && acceptsGzip(request);
    const body = await (compress ? compressed(file, headers.ETag) : readFile(file));
    response.writeHead(200, {
      ...headers,
      ...(compress && { 'Content-Encoding': 'gzip' }),
      'Content-Type': textType ?? BINARY_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': body.length,
    });
    return response.end(body);
  }

  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // It fails if the address is malformed, or if the file has been deleted.
    else answer(request, response).catch(() => response.writeHead(404).end());
  };
}
