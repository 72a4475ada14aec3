import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command line from the project's root, and ends this process if it fails. Its output goes
 * to standard error, which keeps a first `pivote solve --json` clean.
 * @param {string} command
 */
export function run(command) {
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
function modified(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

export function install() {
  if (modified('node_modules/.package-lock.json') >= modified('package-lock.json')) return;
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
}

export function build() {
  install();
  run('npm run --silent build');
}
