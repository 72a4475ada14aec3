import type { Host, Welcome } from '../../src-core/shell/host';
import type { Preferences } from '../../src-core/shell/preferences';
import { catalogueFor } from '../../src-core/text/catalogue';
import { decimalMarkOf, languageOf } from '../../src-core/text/language';
import type { Typesetting } from '../../src-core/typeset/rich-markup';

export class UserPreferences {
  current: Preferences;
  readonly language;
  readonly mark;
  readonly words;
  readonly typesetting: Typesetting;

  constructor(
    private readonly host: Host,
    { preferences, locale }: Welcome,
  ) {
    this.current = $state.raw(preferences);
    this.language = $derived(this.current.language ?? languageOf(locale));
    this.mark = $derived(decimalMarkOf(this.language, locale));
    this.words = $derived(catalogueFor(this.language));
    const decimals = $derived(this.current.decimals);
    this.typesetting = $derived({
      decimals,
      mark: this.mark,
      words: this.words,
      interactive: true,
    });
  }

  change(change: Partial<Preferences>): void {
    this.current = { ...this.current, ...change };
    void this.host.invoke('remember', this.current);
  }
}
