import { readFile, rm } from 'node:fs/promises';
import { writeFile } from 'atomically';

/**
 * A small file in the user's profile. Its changes reach the disk in order and whole. On a
 * locked-down profile they fail, and the app goes on without them.
 */
export class ProfileFile {
  private queue: Promise<void> = Promise.resolve();

  constructor(private readonly path: string) {}

  settled(): Promise<void> {
    return this.queue;
  }

  async read(): Promise<string | null> {
    await this.queue;
    return readFile(this.path, 'utf8').catch(() => null);
  }

  /** Null removes it. */
  write(text: string | null): Promise<void> {
    const change = (): Promise<void> =>
      text === null
        ? rm(this.path, { force: true })
        : writeFile(this.path, text, { timeout: 1500 });
    return (this.queue = this.queue.then(change).catch(() => undefined));
  }
}
