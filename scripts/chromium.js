import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** @returns {Promise<string | undefined>} */
export async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [
    process.env.PIVOTE_CHROMIUM ?? '',
    chromium.executablePath(),
    ...onPath,
    ...USUAL_PLACES,
  ].find(existsSync);
}

export async function ensureChromium() {
  const apt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  const installers = [
    ...(apt ? ['apt-get update -qq && apt-get install -y -qq chromium'] : []),
    'npx playwright install chromium',
  ];
  for (const command of installers) {
    if (await findChromium()) return;
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (await findChromium()) return;
  console.error(
    'No Chromium was found or could be installed. Set PIVOTE_CHROMIUM to the path of one.',
  );
  process.exit(1);
}
