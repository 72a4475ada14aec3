import { exampleSheet, type ExampleId } from '../../src-core/examples/gallery';
import { writePivoteFile } from '../../src-core/formats/pivote-file';
import { blankSheet, type Sheet } from '../../src-core/sheet/sheet';
import { withoutExtension } from '../../src-core/shell/file-names';
import type { Opening } from '../../src-core/shell/host';
import { describeFault } from '../../src-core/text/describe';
import type { App } from './app.svelte';
import type { Source } from './document.svelte';

/** New, Open and Save, with the questions that keep work from being lost. */
export class Files {
  constructor(private readonly app: App) {}

  get name(): string {
    const { source, sheet } = this.app.document;
    return (
      source.file?.name ?? source.name ?? (sheet.title.trim() || this.app.words.files.untitled)
    );
  }

  /** The name without its extension. A title has none to lose. */
  get stem(): string {
    const { source } = this.app.document;
    return source.file || source.name ? withoutExtension(this.name) : this.name;
  }

  /** A problem that brings no notation of its own takes the user's. */
  inOwnNotation(sheet: Sheet): Sheet {
    return { ...sheet, settings: { ...sheet.settings, ...this.app.preferences.current.notation } };
  }

  /** False when the user would rather keep what is open. */
  async adopt(sheet: Sheet, source: Source = {}): Promise<boolean> {
    if (!(await this.mayDrop())) return false;
    this.app.document.replace(sheet, source);
    return true;
  }

  async startNew(): Promise<void> {
    if (await this.adopt(this.inOwnNotation(blankSheet(this.app.preferences.mark))))
      this.app.grid.goTo({ row: 'objective', column: 0 });
  }

  async openExample(id: ExampleId): Promise<void> {
    const { app } = this;
    app.dialog = null;
    await this.adopt(this.inOwnNotation(exampleSheet(id, app.words, app.preferences.mark)));
  }

  async open(): Promise<void> {
    await this.receive(await this.app.host.invoke('open', null));
  }

  /** The file is read first, so one that will not open leaves the current problem alone. */
  async receive(opening: Opening): Promise<void> {
    const { words, preferences } = this.app;
    if (opening.kind === 'cancelled') return;
    if (opening.kind === 'failed')
      return this.refuse(opening.name, words.files.disk[opening.fault]);

    const { file, bytes } = opening;
    const outcome = await this.app.ask('urgent', 'read', { bytes, mark: preferences.mark });
    if (outcome.kind !== 'answered')
      return this.refuse(
        file.name,
        words.shell.failed(outcome.kind === 'failed' ? outcome.reason : ''),
      );
    if ('refused' in outcome.answer)
      return this.refuse(file.name, describeFault(outcome.answer.refused, words));

    const { sheet, format, warnings } = outcome.answer.read;
    if (format === 'pivote') await this.adopt(sheet, { file });
    else await this.adopt(this.inOwnNotation(sheet), { name: file.name, warnings });
  }

  /** Whether the work is now on disk. */
  async save(elsewhere = false): Promise<boolean> {
    const { document, host, prompts } = this.app;
    const { sheet, source } = document;
    const { files } = this.app.words;
    const saving = await host.invoke('save', {
      token: elsewhere ? null : (source.file?.token ?? null),
      suggestedName: `${this.stem}.pivote`,
      text: writePivoteFile(sheet),
    });
    if (saving.kind === 'saved' && document.source === source)
      document.markSaved(sheet, saving.file);
    if (saving.kind !== 'failed') return saving.kind === 'saved';

    const choice = await prompts.ask({
      title: files.cannotSave(saving.name),
      text: `${files.disk[saving.fault]} ${files.workIsSafe}`,
      choices: [
        ['elsewhere', files.saveAs],
        ['cancel', files.cancel],
      ],
    });
    return choice === 'elsewhere' && this.save(true);
  }

  private async mayDrop(): Promise<boolean> {
    if (!this.app.document.dirty) return true;
    const { files } = this.app.words;
    const choice = await this.app.prompts.ask({
      title: files.saveChanges(this.name),
      text: files.lostOtherwise,
      choices: [
        ['save', files.save],
        ['discard', files.discard],
        ['cancel', files.cancel],
      ],
    });
    return choice === 'discard' || (choice === 'save' && this.save());
  }

  private async refuse(name: string, text: string): Promise<void> {
    const { files } = this.app.words;
    await this.app.prompts.ask({
      title: files.cannotOpen(name),
      text,
      choices: [['ok', files.ok]],
    });
  }
}
