import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { noticesModule } from './notices.ts';

const renderer = resolve(import.meta.dirname, '../src-renderer');

const highsInside: Plugin = {
  name: 'highs-inside',
  transformIndexHtml: () => {
    const packed = gzipSync(
      readFileSync(resolve(renderer, '../node_modules/highs/build/highs.wasm')),
    ).toString('base64');
    return [
      {
        tag: 'script',
        attrs: { id: 'highs', type: 'application/gzip' },
        children: packed,
        injectTo: 'head',
      },
    ];
  },
};

/** The loader names its WebAssembly file, which Vite would put into the worker a second time. */
const highsOnce: Plugin = {
  name: 'highs-once',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('highs.mjs')
      ? code.replace('new URL("highs.wasm",import.meta.url).href', '""')
      : null,
};

/** The browser edition: one file, with its worker and fonts inside. */
export default defineConfig({
  root: renderer,
  plugins: [svelte({ configFile: false }), noticesModule, highsInside, viteSingleFile()],
  // HiGHS's loader imports Node's modules only when it runs in Node.
  worker: { plugins: () => [highsOnce], rolldownOptions: { external: [/^node:/] } },
  build: {
    outDir: '../out/web',
    emptyOutDir: true,
    rolldownOptions: { checks: { bundlerTimings: false }, input: resolve(renderer, 'pivote.html') },
  },
});
