import { gunzipSync } from 'fflate/browser';
import startHighs, { type Highs, type InitOptions } from 'highs';
import { guesserLoader } from '../../src-core/large/guess';
import { serve } from '../../src-core/transport/serve';
import type { Parcel } from '../../src-core/transport/wire';

type Instantiate = (
  imports: WebAssembly.Imports,
  done: (instance: WebAssembly.Instance) => void,
) => void;

let receiveHighs: (packed: string) => void;

/** The page holds HiGHS as inert text, so that neither it nor this worker pays for it until it is needed. */
async function loadHighs(): Promise<Highs> {
  const packed = await new Promise<string>((resolve) => {
    receiveHighs = resolve;
    self.postMessage('highs');
  });
  const bytes = gunzipSync(Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)));
  const compiled = await WebAssembly.compile(bytes);
  // This build of the loader ignores `wasmBinary`, and would try to fetch the file.
  const options: InitOptions & { instantiateWasm: Instantiate } = {
    instantiateWasm: (imports, done) => void WebAssembly.instantiate(compiled, imports).then(done),
  };
  return startHighs(options);
}

const handle = serve(
  (message) => self.postMessage(message),
  guesserLoader(loadHighs, console.error),
);

self.addEventListener('message', ({ data }: MessageEvent<Parcel | string>) =>
  typeof data === 'string' ? receiveHighs(data) : handle(data),
);
