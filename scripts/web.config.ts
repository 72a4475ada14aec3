import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const renderer = resolve(import.meta.dirname, '../src-renderer');

/** The browser edition: one file, with its worker and fonts inside. */
export default defineConfig({
  root: renderer,
  plugins: [svelte({ configFile: false }), viteSingleFile()],
  build: {
    outDir: '../out/web',
    emptyOutDir: true,
    rolldownOptions: { checks: { bundlerTimings: false }, input: resolve(renderer, 'pivote.html') },
  },
});
