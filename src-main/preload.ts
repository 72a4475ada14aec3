import { contextBridge, ipcRenderer } from 'electron';
import type { Host, HostEvent } from '../src-core/shell/host';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './channels';

const host: Host = {
  invoke: (name, input) => ipcRenderer.invoke(REQUEST_CHANNEL, name, input),
  listen: (listener) => {
    // The IPC event itself stays here: it would hand the page its sender.
    ipcRenderer.on(EVENT_CHANNEL, (_, event: HostEvent) => {
      listener(event);
    });
  },
};

contextBridge.exposeInMainWorld('pivoteHost', host);
