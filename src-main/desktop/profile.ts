import { join } from 'node:path';
import { app } from 'electron';
import { ProfileFile } from '../profile-file';

export type Profile = Readonly<Record<'settings' | 'recovery' | 'recent' | 'window', ProfileFile>>;

/** All that the app writes unasked. It waits for these files before it quits. */
export function openProfile(): Profile {
  const file = (name: string): ProfileFile =>
    new ProfileFile(join(app.getPath('userData'), `${name}.json`));
  const profile = {
    settings: file('settings'),
    recovery: file('recovery'),
    recent: file('recent'),
    window: file('window'),
  };
  app.once('will-quit', (event) => {
    event.preventDefault();
    // Electron ignores a quit that is asked for while it is still handling this one.
    void Promise.all(Object.values(profile).map((own) => own.settled())).then(() =>
      setImmediate(() => app.quit()),
    );
  });
  return profile;
}
