import { app } from 'electron';
import * as v from 'valibot';

const launchData = v.object({ file: v.string() });

/** Files that the system hands over, which can come before there is a window to show them. */
export class FileInbox {
  private readonly waiting: (string | null)[] = [];
  private deliver: ((path: string | null) => void) | null = null;

  constructor(first: string | null) {
    if (first !== null) this.receive(first);
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.receive(path);
    });
    // A second launch's argv may be reordered, so it sends its file as data.
    app.on('second-instance', (_event, _argv, _folder, data) => {
      this.receive(v.is(launchData, data) ? data.file : null);
    });
  }

  /** A null path is a launch with no file. */
  open(deliver: (path: string | null) => void): void {
    this.deliver = deliver;
    this.waiting.splice(0).forEach(deliver);
  }

  private receive(path: string | null): void {
    if (this.deliver) this.deliver(path);
    else this.waiting.push(path);
  }
}
