// Runs the built main bundle in plain Node, as `electron <app folder>` would.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { IpcMainInvokeEvent } from 'electron';
import * as electron from './electron';
import { link, type BrowserSide, type MainSide } from './link';
import { lifecycle } from './strict';
import { surroundings } from './window';

const { app, registered, BrowserWindow } = electron;

const main: MainSide = {
  async invoke(channel, url, args) {
    const handler = registered.channels.get(channel);
    if (!handler) throw new Error(`No handler registered for '${channel}'`);
    const event = {
      sender: BrowserWindow.getAllWindows()[0]?.webContents,
      senderFrame: { url, parent: null } as object | null,
    };
    const reply: unknown = handler(event as unknown as IpcMainInvokeEvent, ...args);
    event.senderFrame = null;
    return reply;
  },
  async fetch(url) {
    const response = await registered.protocols.get(new URL(url).protocol.slice(0, -1))?.(
      new Request(url),
    );
    if (!response) throw new Error(`Nothing handles ${url}`);
    const headers: Record<string, string> = {};
    response.headers.forEach((value, name) => (headers[name] = value));
    return { status: response.status, headers, body: new Uint8Array(await response.arrayBuffer()) };
  },
  evaluate: async (source, argument) => (0, eval)(`(${source})`)(electron, argument),
};

surroundings.browser = link<BrowserSide>(process, main);
surroundings.allClosed = () => app.emit('window-all-closed') || app.quit();
process.on('disconnect', () => process.exit(1));
Object.defineProperty(process, 'defaultApp', { value: true });
process.argv.splice(1, 1);

const standIn = JSON.stringify(new URL('./electron.mjs', import.meta.url).href);
const hook = `export const resolve = (name, context, next) => name === 'electron' ? { url: ${standIn}, shortCircuit: true } : next(name, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

const root = process.argv[1];
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { main: string };
await import(pathToFileURL(join(root, manifest.main)).href);
lifecycle.ready = true;
app.emit('ready');
