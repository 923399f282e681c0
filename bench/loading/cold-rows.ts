import { rmSync } from 'node:fs';
import { type Browser, chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/find-chromium';
import { median, type Row } from '../harness';
import { writeBarePage } from './bare-page';
import { CHART, coldTimes, type Device, hostFor, NUMBERS } from './cold-link';

const DEVICES: Device[] = [
  { name: 'unthrottled', viewport: { width: 1366, height: 768 } },
  {
    name: 'like a phone on 4G',
    viewport: { width: 390, height: 844 },
    line: { megabits: 9, roundTripMs: 150 },
    slowdown: 4,
  },
];
const LINKS = ['#/markov-queue?lambda=0.9', '#/limited-sharing', '#/closed-network'];
const RUNS = 5;
const TARGETS = [
  { what: 'numbers', maxRatio: 1.3 },
  { what: 'chart', maxRatio: 1.8 },
];

async function rowsFor(browser: Browser, device: Device, bareFolder: string): Promise<Row[]> {
  const [app, barePage] = [await hostFor(device, 'dist/app'), await hostFor(device, bareFolder)];
  const rounds: { bare: number; links: number[][] }[] = [];
  // The pages take turns, so that a slow spell of the machine falls on all. The first round warms the server.
  for (let round = 0; round <= RUNS; round++) {
    const [bare] = await coldTimes(browser, device, barePage, [CHART]);
    const links: number[][] = [];
    for (const link of LINKS) links.push(await coldTimes(browser, device, app + link, [NUMBERS, CHART]));
    if (round > 0) rounds.push({ bare, links });
  }
  const bare = median(rounds.map((round) => round.bare));
  return TARGETS.map(({ what, maxRatio }, target) => {
    const times = LINKS.map((_, link) => median(rounds.map((round) => round.links[link][target])));
    const [best, worst] = [Math.min(...times), Math.max(...times)];
    return {
      what: `Cold link to its ${what} over a bare Plotly page, ${device.name}`,
      result: `${(best / bare).toFixed(2)} to ${(worst / bare).toFixed(2)} (${best.toFixed(0)} to ${worst.toFixed(0)} ms against ${bare.toFixed(0)} ms)`,
      target: String(maxRatio),
      met: worst <= maxRatio * bare,
    };
  });
}

export async function coldRows(): Promise<Row[]> {
  const bareFolder = writeBarePage();
  const browser = await chromium.launch(launchOptions());
  try {
    const rows: Row[] = [];
    for (const device of DEVICES) rows.push(...(await rowsFor(browser, device, bareFolder)));
    return rows;
  } finally {
    await browser.close();
    rmSync(bareFolder, { recursive: true });
  }
}
