import { fileURLToPath } from 'node:url';
import { app, BrowserWindow, nativeTheme } from 'electron';
import { isAppUrl, PAGE_URL } from '../page-url';

// Set by `npm run dev` alone. A packaged app never trusts it.
const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export function isOwnPage(url: string): boolean {
  return devServer ? url.startsWith(`${devServer}/`) : isAppUrl(url);
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 640,
    minHeight: 480,
    show: false,
    title: 'Pivote',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
    webPreferences: {
      preload: fileURLToPath(new URL('../preload/preload.cjs', import.meta.url)),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => {
    window.show();
  });
  window.on('page-title-updated', (event) => {
    event.preventDefault();
  });
  window.webContents.on('will-navigate', (event) => {
    event.preventDefault();
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

export function loadPage(window: BrowserWindow): Promise<void> {
  return window.loadURL(devServer ?? PAGE_URL);
}

/** The new page is offered the unsaved work. One that dies again at once is not reloaded for ever. */
export function reloadAfterCrash(window: BrowserWindow, beforehand: () => void): void {
  let last = -Infinity;
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    if (performance.now() - last < 3000) return app.exit(1);
    last = performance.now();
    beforehand();
    void loadPage(window);
  });
}
