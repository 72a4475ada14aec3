import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { highsGuesser, NO_GUESS, type Guesser } from '../src-core/large/guess';

let loading: Promise<Guesser> | undefined;

async function load(): Promise<Guesser> {
  // The build puts it beside this bundle. Unbundled, it is in its package.
  const bundled = fileURLToPath(new URL('highs.wasm', import.meta.url));
  const path = existsSync(bundled)
    ? bundled
    : createRequire(import.meta.url).resolve('highs/runtime');
  const { default: start } = await import('highs');
  return highsGuesser(await start({ locateFile: () => path }));
}

/** Without HiGHS the answers are the same, and slower. */
export function loadGuesser(): Promise<Guesser> {
  return (loading ??= load().catch((error: unknown) => {
    console.error(`HiGHS could not be loaded: ${String(error)}`);
    return NO_GUESS;
  }));
}
