// Run by itself, this needs no packages, so it can go on while they are being installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findChromium } from '../e2e/support/chromium.js';

export const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

/** Installs Debian's Chromium where that can be done, and says whether it was. */
export function installChromium() {
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  const install = (name) =>
    run(`${apt} install -y -qq --no-install-recommends ${name} fonts-dejavu-core`);
  return (
    existsSync('/etc/debian_version') &&
    run(`${apt} update -qq`) &&
    ['chromium-headless-shell', 'chromium'].some(install)
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) installChromium();
