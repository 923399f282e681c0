import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PAGE = `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<div id="chart"></div>
<script src="plotly.js"></script>
<script>
  const x = Array.from({ length: 200 }, (_, i) => i / 200);
  Plotly.newPlot('chart', [{ x, y: x.map((load) => 1 / (1 - load)) }], {}, { displayModeBar: false });
</script>`;

/** A temporary folder with a page that only loads Plotly's basic bundle and draws a line. */
export function writeBarePage(): string {
  const folder = mkdtempSync(join(tmpdir(), 'queuescope-bare-'));
  copyFileSync(createRequire(import.meta.url).resolve('plotly.js/dist/plotly-basic.min.js'), join(folder, 'plotly.js'));
  writeFileSync(join(folder, 'index.html'), PAGE);
  return folder;
}
