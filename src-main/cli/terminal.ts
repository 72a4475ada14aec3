import type { Catalogue } from '../../src-core/text/catalogue';
import type { Language } from '../../src-core/text/language';

/** A command's surroundings. */
export interface Terminal {
  readonly language: Language;
  readonly words: Catalogue;
  readonly input: () => AsyncIterable<Uint8Array>;
  readonly out: (text: string) => void;
  readonly error: (text: string) => void;
}

export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
