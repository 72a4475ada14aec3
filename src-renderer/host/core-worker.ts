import { answer } from '../../src-core/api';
import type { Parcel } from '../../src-core/transport/wire';

self.addEventListener('message', (event: MessageEvent<Parcel>) => {
  self.postMessage(answer(event.data));
});
