import { spawnSync } from 'node:child_process';

function run(command: string): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env, timeout: 15 * 60_000 });
}

/** Returns the browser that `find` finds. If there is none, installs Playwright's, or else Debian's packages. */
export async function findOrInstall<T>(
  find: () => T | undefined | Promise<T | undefined>,
  from: { playwright: string; debian: string },
): Promise<T | undefined> {
  const present = await find();
  if (present) return present;
  run(`npx playwright install ${from.playwright}`);
  const downloaded = await find();
  if (downloaded) return downloaded;
  console.log("Playwright's browser is out of reach or does not run here, so Debian's package is tried.");
  const apt = process.getuid?.() === 0 ? 'apt-get' : 'sudo apt-get';
  run(`${apt} update`);
  run(`${apt} install -y --no-install-recommends ${from.debian}`);
  return find();
}
