// Installs whatever the tests need and is missing, and builds the app that they drive.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from '../e2e/support/chromium.js';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

// Installing also builds, through the `prepare` script.
if (!run(existsSync('node_modules') ? 'npm run build' : 'npm ci --no-audit --no-fund')) {
  fail('The build failed.');
}

if (!findChromium()) {
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  const installed =
    existsSync('/etc/debian_version') &&
    run(
      `${apt} update -qq && ${apt} install -y -qq --no-install-recommends chromium fonts-dejavu-core`,
    );
  if (!installed && !run('npx playwright install chromium')) {
    fail('The browser tests need Chromium. Put it on PATH, or name it in CHROMIUM_PATH.');
  }
}
