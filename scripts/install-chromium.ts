// Installs a Chromium for the browser tests, unless there is one.
import { spawnSync } from 'node:child_process';
import { findChromium } from './find-chromium';

function run(command: string): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env, timeout: 15 * 60_000 }).status === 0;
}

if (!findChromium() && !run('playwright install chromium --no-shell')) {
  console.log("Playwright's download is out of reach, so Debian's package is tried.");
  const apt = process.getuid?.() === 0 ? 'apt-get' : 'sudo apt-get';
  run(`${apt} update`);
  run(`${apt} install -y --no-install-recommends chromium`);
}

if (!findChromium()) {
  console.error('No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH to its program.');
  process.exit(1);
}
