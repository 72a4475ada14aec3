import { gunzipSync } from 'fflate/browser';
import startHighs from 'highs';
import { highsGuesser, NO_GUESS, type Guesser } from '../../src-core/large/guess';
import { serve } from '../../src-core/transport/serve';
import type { Parcel } from '../../src-core/transport/wire';

let loading: Promise<Guesser> | undefined;
let receiveHighs: (packed: string) => void;

/** The page holds HiGHS as inert text, so that neither it nor this worker pays for it until it is needed. */
async function loadGuesser(): Promise<Guesser> {
  const packed = await new Promise<string>((resolve) => {
    receiveHighs = resolve;
    self.postMessage('highs');
  });
  const wasmBinary = gunzipSync(
    Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)),
  );
  return highsGuesser(await startHighs({ wasmBinary, locateFile: (file) => file }));
}

const handle = serve(
  (message) => self.postMessage(message),
  () => (loading ??= loadGuesser().catch((error: unknown) => (console.error(error), NO_GUESS))),
);

self.addEventListener('message', ({ data }: MessageEvent<Parcel | string>) =>
  typeof data === 'string' ? receiveHighs(data) : handle(data),
);
