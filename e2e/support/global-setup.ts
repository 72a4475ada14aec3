import { build } from 'vite';
import { installedElectron } from '../../scripts/electron-runtime.js';
import { DOUBLE_FOLDER } from './desktop';

export default async function setUp() {
  const real = installedElectron();
  console.log(
    `Desktop tests run on ${real ? 'real Electron' : 'the Electron double, in Chromium'}.`,
  );
  if (real) return;
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      ssr: true,
      outDir: DOUBLE_FOLDER,
      rolldownOptions: {
        input: ['e2e/double/main-process.ts', 'e2e/double/electron.ts'],
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-shared.mjs' },
      },
    },
  });
}
