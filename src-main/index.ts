import { app } from 'electron';
import { startDesktop } from './desktop/desktop';
import { registerScheme } from './desktop/protocol';
import { FileInbox } from './desktop/file-inbox';
import { fileArgument } from './launch-arguments';

// All of this must happen before `ready`, which comes only once this module has been evaluated.
const file = fileArgument(process.argv, process.defaultApp, process.cwd());
if (app.requestSingleInstanceLock({ file })) {
  registerScheme();
  app.enableSandbox();
  const inbox = new FileInbox(file);
  app.on('window-all-closed', () => {
    app.quit();
  });
  void app.whenReady().then(() => startDesktop(inbox));
} else {
  app.quit();
}
