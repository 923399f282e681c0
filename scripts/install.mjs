// Installs the locked packages, unless they are there already.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  if (folder === '' || (optional && !existsSync(manifest))) return true;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
}

// No package needs its install script, and this project's own `prepare` would call this file again.
if (!Object.entries(packages).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts --global=false', { stdio: 'inherit' });
}
