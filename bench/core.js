// The core, bundled as the product bundles it, for what is measured inside this process.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT } from '../scripts/prepare.js';

const outDir = join(ROOT, 'node_modules/.cache/bench');
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: join(ROOT, 'bench/core-entry.js'),
    outDir,
    rolldownOptions: { output: { entryFileNames: 'core.mjs' } },
  },
});

export const core = await import(pathToFileURL(join(outDir, 'core.mjs')).href);

/** @param {string | Uint8Array} source */
export function problemOf(source) {
  return core.readFile(typeof source === 'string' ? new TextEncoder().encode(source) : source).read
    .problem;
}
