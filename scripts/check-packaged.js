// Starts the app that `npm run dist` has left unpacked, fuses and archive and all, and waits for its first solution.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from './prepare.js';

const executable = [
  'linux-unpacked/pivote-desktop',
  'win-unpacked/Pivote.exe',
  `${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Pivote.app/Contents/MacOS/Pivote`,
]
  .map((path) => join(ROOT, 'dist', path))
  .find(existsSync);
if (!executable) throw new Error('There is no app in dist/. Run `npm run dist` first.');

const app = spawn(executable, [
  '--remote-debugging-port=0',
  `--user-data-dir=${mkdtempSync(join(tmpdir(), 'pivote-'))}`,
]);
app.stderr.pipe(process.stderr);
try {
  const endpoint = await new Promise((resolve, reject) => {
    app.stderr.on('data', (text) => /ws:\/\/\S+/.exec(text)?.forEach(resolve));
    app.on('exit', () => reject(new Error('The app ended at once')));
  });
  const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
  const page = context.pages().at(0) ?? (await context.waitForEvent('page'));
  await page.locator('.verdict', { hasText: 'z = 3100' }).waitFor();
  console.log(`${executable} solves its first example.`);
} finally {
  app.kill();
}
