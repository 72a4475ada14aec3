import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, nativeTheme } from 'electron';
import { readPreferences, writePreferences } from '../../src-core/shell/preferences';
import { readRecovery, writeRecovery } from '../../src-core/shell/recovery';
import { catalogueFor, type Catalogue } from '../../src-core/text/catalogue';
import { languageOf } from '../../src-core/text/language';
import { Dispatcher } from '../../src-core/transport/dispatcher';
import { startCoreThread } from '../core-thread';
import { ProfileFile } from '../profile-file';
import { RecentFiles } from '../recent-files';
import { ChosenFiles } from './chosen-files';
import { CloseGuard } from './closing';
import type { FileInbox } from './file-inbox';
import { Gate } from './gate';
import { installMenu } from './menu';
import { servePage } from './protocol';
import { lockDownSession } from './session';
import { createWindow, loadPage, reloadAfterCrash } from './window';

/** The regional setting knows the decimal mark, but only stands in if its language is the user's. */
function systemLocale(): string {
  const regional = app.getSystemLocale();
  const preferred = app.getPreferredSystemLanguages().at(0) ?? regional;
  return languageOf(preferred) === languageOf(regional) ? regional : preferred;
}

function profileFile(name: string): ProfileFile {
  return new ProfileFile(join(app.getPath('userData'), `${name}.json`));
}

/** Puts the parts together, once Electron is ready. */
export async function startDesktop(inbox: FileInbox): Promise<void> {
  const dispatcher = new Dispatcher(startCoreThread, (pivots) =>
    gate.send({ kind: 'progress', pivots }),
  );
  lockDownSession();
  servePage(fileURLToPath(new URL('../renderer', import.meta.url)));

  const [settings, recovery] = [profileFile('settings'), profileFile('recovery')];
  const recent = new RecentFiles(profileFile('recent'), refresh);
  let preferences = readPreferences(await settings.read());
  await recent.load();
  const locale = systemLocale();
  const words = (): Catalogue => catalogueFor(preferences.language ?? languageOf(locale));

  function refresh(): void {
    nativeTheme.themeSource = preferences.theme;
    installMenu(words(), {
      recent,
      open,
      run: (command) => gate.send({ kind: 'command', command }),
    });
  }
  function open(path: string): void {
    void files.open(path).then((opening) => gate.send({ kind: 'open', opening }));
  }

  refresh();
  const window = createWindow();
  const gate = new Gate(window);
  const files = new ChosenFiles(window, words, (path) => recent.add(path));
  const guard = new CloseGuard(window, words, {
    save: () => gate.send({ kind: 'save-and-close' }),
    forget: () => recovery.write(null),
  });
  reloadAfterCrash(window, () => gate.hold());

  gate.serve(
    {
      start: async () => ({ locale, preferences, recovery: readRecovery(await recovery.read()) }),
      core: (job) => dispatcher.ask(job),
      open: () => files.choose(),
      save: (request) => files.save(request),
      saveFolder: (request) => files.saveFolder(request),
      pdf: async () =>
        new Uint8Array(
          await window.webContents.printToPDF({ printBackground: true, preferCSSPageSize: true }),
        ),
      keep: async (work) =>
        guard.closing ? null : (await recovery.write(work && writeRecovery(work)), null),
      status: ({ name, dirty }) => (guard.track(name, dirty), null),
      remember: async (chosen) => {
        preferences = chosen;
        refresh();
        await settings.write(writePreferences(chosen));
        return null;
      },
      close: () => (void guard.closeNow(), null),
    },
    open,
  );
  inbox.open((path) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path !== null) open(path);
  });
  await loadPage(window);
}
