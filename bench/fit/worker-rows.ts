import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { brief } from '#framework';
import { launchOptions } from '../../scripts/find-chromium';
import { median, type Row, skipped } from '../harness';
import { csvLog, jsonLog, quotedLog } from './logs';
import { buildReader, unpackYardstick } from './reader-builds';

const ROUNDS = 3;
const LOGS = { csv: csvLog, quoted: quotedLog, json: jsonLog };
/** Each file, with the one that the yardstick reads in its place, and the most that it may take against that. */
const CASES = [
  { what: 'CSV', file: 'csv', against: 'csv', most: 1 },
  { what: 'CSV with quotes', file: 'quoted', against: 'quoted', most: 1 },
  { what: 'JSON lines', file: 'json', against: 'csv', most: 3 },
];

/** In a new worker each time, as on the page. */
async function secondsFor(page: Page, reader: string, file: string, role: string, rows: number): Promise<number> {
  const { seconds, values } = await page.evaluate<{ seconds: number; values?: number }>(`new Promise((done, fail) => {
    const worker = new Worker('/${reader}/worker.js', { type: 'module' });
    worker.onmessage = ({ data }) => { worker.terminate(); done(data); };
    worker.onerror = fail;
    worker.postMessage({ address: '/${file}.txt', role: '${role}' });
  })`);
  if (!(Number(values) >= rows - 1)) throw new Error(`The ${reader} reader found ${values} values in the ${file} log.`);
  return seconds;
}

async function rowsOn(page: Page, rows: number): Promise<Row[]> {
  const found: Row[] = [];
  for (const role of ['service', 'timestamps']) {
    for (const { what, file, against, most } of CASES) {
      const [present, former]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        present.push(await secondsFor(page, 'present', file, role, rows));
        former.push(await secondsFor(page, 'former', against, role, rows));
      }
      const ratio = median(present) / median(former);
      found.push({
        what: `Read a million rows of ${what} as ${role} in a worker, against CSV in the reader of delimited text alone`,
        result: `${brief(ratio, 2)}× the time (${brief(median(present), 2)} s against ${brief(median(former), 2)} s)`,
        target: `at most ${most}×`,
        met: ratio <= most,
      });
    }
  }
  return found;
}

export async function workerRows(rows: number): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'queuescope-fit-'));
  const server = createServer(sirv(folder, { dev: true }));
  const browser = await chromium.launch(launchOptions());
  try {
    const former = unpackYardstick(folder);
    if (!former) return [skipped('Read a million rows in a worker', "git, with this project's history,")];
    await buildReader(folder, 'former', former);
    await buildReader(folder, 'present', resolve('src'));
    for (const [name, write] of Object.entries(LOGS)) writeFileSync(join(folder, `${name}.txt`), write(rows));
    writeFileSync(join(folder, 'index.html'), '<!doctype html>');
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await rowsOn(page, rows);
  } finally {
    await browser.close();
    server.close();
    rmSync(folder, { recursive: true });
  }
}
