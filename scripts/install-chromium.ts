// Installs a Chromium for the browser tests, unless there is one.
import { findChromium } from './find-chromium';
import { findOrInstall } from './install-browser';

if (!(await findOrInstall(findChromium, { playwright: 'chromium --no-shell', debian: 'chromium-headless-shell' }))) {
  console.error('No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH to its program.');
  process.exit(1);
}
