// Loading the `electron` package would start a download, so this only looks at its folder.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** @returns {string | null} */
function packageFolder() {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** @returns {string | null} The executable, if the runtime is there. */
export function installedElectron() {
  const folder = packageFolder();
  if (!folder || !existsSync(join(folder, 'path.txt'))) return null;
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
  return existsSync(executable) ? executable : null;
}

/**
 * @param {() => void} announce Called when an attempt starts.
 * @returns {string | null} The executable, if the runtime could be fetched.
 */
export function fetchElectron(announce) {
  const folder = packageFolder();
  if (!folder || process.env.PIVOTE_SKIP_ELECTRON) return null;
  announce();
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: 600_000 });
  return installedElectron();
}
