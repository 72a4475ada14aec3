import { strToU8, zipSync } from 'fflate/browser';
import type { Host, HostEvent, HostHandlers, HostOutput } from '../../src-core/shell/host';
import { readPreferences, writePreferences } from '../../src-core/shell/preferences';
import { readRecovery, writeRecovery } from '../../src-core/shell/recovery';
import { Dispatcher, type StartThread } from '../../src-core/transport/dispatcher';
import { chooseFile, download } from './browser-files';
import { store, stored } from './browser-storage';
import CoreWorker from './core-worker?worker&inline';

const startWorker: StartThread = (onOutcome, onDeath) => {
  const worker = new CoreWorker();
  worker.onmessage = ({ data }) =>
    data === 'highs'
      ? worker.postMessage(document.getElementById('highs')?.textContent ?? '')
      : onOutcome(data);
  worker.onerror = (event) => onDeath(event.message);
  return { send: (parcel) => worker.postMessage(parcel), stop: () => worker.terminate() };
};

/** What the main process does for the desktop app, done inside the page. */
export function browserHost(): Host {
  let listener: ((event: HostEvent) => void) | undefined;
  const dispatcher = new Dispatcher(startWorker, (pivots) =>
    listener?.({ kind: 'progress', pivots }),
  );
  let unsaved = false;
  window.addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault();
  });

  // Whoever leaves after that warning gives the work up. A crash sends no such event.
  window.addEventListener('pagehide', () => unsaved && store('recovery', null));

  const handlers: HostHandlers = {
    start: () => ({
      locale: navigator.language,
      preferences: readPreferences(stored('settings')).preferences,
      recovery: readRecovery(stored('recovery')),
    }),
    core: (job) => dispatcher.ask(job),
    open: chooseFile,
    save: download,
    saveFolder: ({ name, files }) =>
      download({
        suggestedName: `${name}.zip`,
        contents: zipSync(
          Object.fromEntries(files.map((file) => [file.name, strToU8(file.contents)])),
        ),
      }),
    pdf: () => null,
    keep: (work) => store('recovery', work && writeRecovery(work)),
    status: ({ name, dirty }) => {
      unsaved = dirty;
      document.title = `${dirty ? '• ' : ''}${name} — Pivote`;
      return null;
    },
    remember: (preferences) => store('settings', writePreferences(preferences)),
    close: () => null,
  };
  return {
    invoke: async (name, input) => (await handlers[name](input)) as HostOutput<typeof name>,
    listen: (given) => void (listener = given),
    drop: () => false,
  };
}
