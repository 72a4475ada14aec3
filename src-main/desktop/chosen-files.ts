import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { READABLE_EXTENSIONS, safeFileName } from '../../src-core/shell/file-names';
import type { FileRef, HostInput, Opening, Saving } from '../../src-core/shell/host';
import type { Catalogue } from '../../src-core/text/catalogue';
import { diskFault, readCapped, writeAtomically } from '../disk';

/** The files that the user has chosen, which are the only ones that the page can reach. */
export class ChosenFiles {
  private readonly paths = new Map<number, string>();
  private folder: string | null = null;

  constructor(
    private readonly window: BrowserWindow,
    private readonly words: () => Catalogue,
  ) {}

  async choose(): Promise<Opening> {
    const { kinds } = this.words().files;
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.startFolder(),
      properties: ['openFile'],
      filters: [
        { name: kinds.all, extensions: [...READABLE_EXTENSIONS] },
        { name: kinds.any, extensions: ['*'] },
      ],
    });
    return canceled ? { kind: 'cancelled' } : this.open(filePaths[0]);
  }

  async open(path: string): Promise<Opening> {
    try {
      const bytes = await readCapped(path);
      return { kind: 'opened', file: this.admit(path), bytes };
    } catch (error) {
      return { kind: 'failed', name: basename(path), fault: diskFault(error) };
    }
  }

  async save({ token, suggestedName, text }: HostInput<'save'>): Promise<Saving> {
    const path = token === null ? await this.askWhere(suggestedName) : this.paths.get(token);
    if (path === undefined) return { kind: 'cancelled' };
    try {
      await writeAtomically(path, text);
      return { kind: 'saved', file: this.admit(path) };
    } catch (error) {
      return { kind: 'failed', name: basename(path), fault: diskFault(error) };
    }
  }

  private async askWhere(suggestedName: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.startFolder(), safeFileName(suggestedName)),
      filters: [{ name: this.words().files.kinds.pivote, extensions: ['pivote'] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return undefined;
    if (extname(filePath).toLowerCase() === '.pivote') return filePath;
    // Linux's dialog adds no extension, so it has not asked about replacing the name that has one.
    const completed = `${filePath}.pivote`;
    return existsSync(completed) ? this.askWhere(basename(completed)) : completed;
  }

  private startFolder(): string {
    return this.folder ?? app.getPath('documents');
  }

  private admit(path: string): FileRef {
    const token = this.paths.size + 1;
    this.paths.set(token, path);
    this.folder = dirname(path);
    return { token, name: basename(path) };
  }
}
