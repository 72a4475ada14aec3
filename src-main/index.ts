import { app, dialog } from 'electron';
import { startDesktop } from './desktop/desktop';
import { registerScheme } from './desktop/protocol';
import { FileInbox } from './desktop/file-inbox';
import { fileArgument } from './launch-arguments';

// All of this must happen before `ready`, which comes only once this module has been evaluated.
const file = fileArgument(process.argv, process.defaultApp, process.cwd());
if (app.requestSingleInstanceLock({ file })) {
  registerScheme();
  const inbox = new FileInbox(file);
  app.on('window-all-closed', () => {
    app.quit();
  });
  app
    .whenReady()
    .then(() => startDesktop(inbox))
    .catch((error: unknown) => {
      // Left running with no window, it would hold the lock and swallow every later launch.
      dialog.showErrorBox('Pivote', String(error));
      app.exit(1);
    });
} else {
  app.quit();
}
