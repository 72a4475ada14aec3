import { readFile } from 'node:fs/promises';
import { writeFile } from 'atomically';
import { readPreferences, writePreferences, type Preferences } from '../src-core/shell/preferences';

export class PreferenceStore {
  private constructor(
    private readonly path: string,
    public current: Preferences,
  ) {}

  static async load(path: string): Promise<PreferenceStore> {
    return new PreferenceStore(
      path,
      readPreferences(await readFile(path, 'utf8').catch(() => null)),
    );
  }

  /** On a locked-down profile the write fails, and the choice lasts until the app closes. */
  async remember(preferences: Preferences): Promise<void> {
    this.current = preferences;
    await writeFile(this.path, writePreferences(preferences), { timeout: 1500 }).catch(
      () => undefined,
    );
  }
}
