// Photographs each paper's cover figure in the built app, so that the home page shows it without loading Plotly.
import { writeFileSync } from 'node:fs';
import { papers } from '#papers/registry';
import { settled, withApp } from '../../bench/browser/app';
import { COVERS, coverDigests } from './digest';

const FIRST_PANEL_ALONE = `
  .panel:first-child { position: fixed; z-index: 9; inset: 0; width: 300px; height: 250px; background: var(--surface) }
  .panel-chain:first-child { width: 456px; height: 380px }
  .panel-field:first-child { width: 540px; height: 450px }
  .panel > :is(h3, p), .legend, .chain-legend { display: none }`;

async function asWebp(png: string): Promise<string> {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.toDataURL('image/webp', 0.85).split(',')[1];
}

await withApp(async (open) => {
  for (const { id, cover } of papers) {
    for (const colorScheme of ['light', 'dark'] as const) {
      const page = await open(`#/${cover.model}?fig=${cover.figure}`, (blank) => blank.emulateMedia({ colorScheme }));
      await page.addStyleTag({ content: FIRST_PANEL_ALONE });
      await page.waitForTimeout(1000);
      await settled(page);
      const png = await page.locator('.panel').first().screenshot();
      writeFileSync(
        `${COVERS}/${id}-${colorScheme}.webp`,
        await page.evaluate(asWebp, png.toString('base64')),
        'base64',
      );
      await page.close();
    }
  }
}, 2);
writeFileSync(`${COVERS}/digests.json`, `${JSON.stringify(await coverDigests(), null, 2)}\n`);
