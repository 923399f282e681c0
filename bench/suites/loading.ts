import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { cards } from '#models/registry';
import { type Open, withApp } from '../browser/app';
import type { Row, Suite } from '../harness';
import { CHART } from '../loading/cold-link';
import { coldRows } from '../loading/cold-rows';

/** The gzipped kilobytes of the scripts that the page and its workers ask for before `selector` appears. */
async function scriptBefore(open: Open, link: string, selector: string): Promise<number> {
  const asked = new Map<string, number>();
  const page = await open(link, async (blank) => {
    blank.context().on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (pathname.endsWith('.js') && !asked.has(pathname)) asked.set(pathname, Date.now());
    });
    await blank.addInitScript((wanted) => {
      new MutationObserver(() => {
        if (document.querySelector(wanted)) document.documentElement.dataset.shownAt ??= String(Date.now());
      }).observe(document, { childList: true, subtree: true });
    }, selector);
  });
  const shownAt = Number(await page.getAttribute('html', 'data-shown-at'));
  await page.close();
  const sizes = [...asked]
    .filter(([, at]) => at <= shownAt)
    .map(([path]) => gzipSync(readFileSync(`dist/app${path}`)).length);
  return sizes.reduce((a, b) => a + b, 0) / 1000;
}

const sizeRows = (): Promise<Row[]> =>
  withApp(async (open) => {
    const home = await scriptBefore(open, '', '.card');
    const charts: number[] = [];
    for (const card of cards) charts.push(await scriptBefore(open, `#/${card.id}`, CHART));
    const [least, most] = [Math.min(...charts), Math.max(...charts)];
    return [
      {
        what: 'Script before the home page is usable',
        result: `${home.toFixed(0)} kB`,
        target: '130 kB',
        met: home <= 130,
      },
      {
        what: 'Script before the first chart, over all models',
        result: `${least.toFixed(0)} to ${most.toFixed(0)} kB`,
        target: '600 kB',
        met: most <= 600,
      },
    ];
  });

export const run: Suite = async () => [...(await sizeRows()), ...(await coldRows())];
