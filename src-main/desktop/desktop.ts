import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, nativeTheme } from 'electron';
import { catalogueFor, type Catalogue } from '../../src-core/text/catalogue';
import { languageOf } from '../../src-core/text/language';
import { Dispatcher } from '../../src-core/transport/dispatcher';
import { startCoreThread } from '../core-thread';
import { PreferenceStore } from '../preference-store';
import { ChosenFiles } from './chosen-files';
import { CloseGuard } from './closing';
import type { FileInbox } from './file-inbox';
import { Gate } from './gate';
import { installMenu } from './menu';
import { servePage } from './protocol';
import { lockDownSession } from './session';
import { createWindow, loadPage } from './window';

/** The regional setting knows the decimal mark, but only stands in if its language is the user's. */
function systemLocale(): string {
  const regional = app.getSystemLocale();
  const preferred = app.getPreferredSystemLanguages().at(0) ?? regional;
  return languageOf(preferred) === languageOf(regional) ? regional : preferred;
}

/** Puts the parts together, once Electron is ready. */
export async function startDesktop(inbox: FileInbox): Promise<void> {
  const dispatcher = new Dispatcher(startCoreThread);
  lockDownSession();
  servePage(fileURLToPath(new URL('../renderer', import.meta.url)));
  const preferences = await PreferenceStore.load(join(app.getPath('userData'), 'settings.json'));
  const locale = systemLocale();
  const words = (): Catalogue => catalogueFor(preferences.current.language ?? languageOf(locale));
  const applyPreferences = (): void => {
    nativeTheme.themeSource = preferences.current.theme;
    installMenu(words(), (command) => {
      gate.send({ kind: 'command', command });
    });
  };
  applyPreferences();

  const window = createWindow();
  const gate = new Gate(window);
  const files = new ChosenFiles(window, words);
  const guard = new CloseGuard(window, words, () => {
    gate.send({ kind: 'save-and-close' });
  });

  gate.serve({
    start: () => ({ locale, preferences: preferences.current }),
    core: (job) => dispatcher.ask(job),
    open: () => files.choose(),
    save: (request) => files.save(request),
    status: ({ name, dirty }) => {
      guard.track(name, dirty);
      return null;
    },
    remember: async (chosen) => {
      const written = preferences.remember(chosen);
      applyPreferences();
      await written;
      return null;
    },
    close: () => {
      guard.closeNow();
      return null;
    },
  });

  inbox.open((path) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path !== null)
      void files.open(path).then((opening) => {
        gate.send({ kind: 'open', opening });
      });
  });
  await loadPage(window);
}
