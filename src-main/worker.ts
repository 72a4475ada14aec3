import { parentPort } from 'node:worker_threads';
import { answer } from '../src-core/api';
import type { Parcel } from '../src-core/transport/wire';

parentPort?.on('message', (request: Parcel) => {
  parentPort?.postMessage(answer(request));
});
