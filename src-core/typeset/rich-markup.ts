import type { Rational } from '../number/rational';
import { abridgedFigure, exactText, figureOf, type NumberStyle } from '../number/write';
import type { Catalogue } from '../text/catalogue';
import { separatorFor } from '../text/plain';
import { printedLink, type Piece, type Rich } from '../text/rich';
import { tag, type Markup } from './markup';

export interface Typesetting extends NumberStyle {
  readonly words: Catalogue;
  /** On screen, very long numbers are abridged and terms link to the help. */
  readonly interactive: boolean;
}

function fraction(top: string, bottom: string, { words }: Typesetting): Markup {
  // The slash is for copying, and the word for a screen reader.
  const bar = tag(
    'span',
    { class: 'slash', 'data-say': ` ${words.shell.over} ` },
    tag('span', { 'aria-hidden': 'true' }, '/'),
  );
  return tag('span', 'fraction', tag('span', '', top), bar, tag('span', '', bottom));
}

function abridgedOn(value: Rational, setting: Typesetting): ReturnType<typeof abridgedFigure> {
  return setting.interactive ? abridgedFigure(value, setting) : null;
}

/** `announced` when the text before it has already said that it is rounded. */
function numberMarkup(value: Rational, setting: Typesetting, announced = false): Markup[] {
  const abridged = abridgedOn(value, setting);
  const { negative, top, bottom, rounded } = abridged ?? figureOf(value, setting);
  const sign = (rounded && !announced ? '≈' : '') + (negative ? '−' : '');
  const parts = [
    ...(sign ? [tag('span', 'sign', sign)] : []),
    bottom ? fraction(top, bottom, setting) : top,
  ];
  if (abridged)
    return [
      tag('button', { class: 'abridged', type: 'button', 'data-exact': exactText(value) }, parts),
    ];
  return rounded ? [tag('span', { title: exactText(value) }, parts)] : parts;
}

function pieceMarkup(piece: Exclude<Piece, string>, setting: Typesetting): Markup | Markup[] {
  switch (piece.kind) {
    case 'number':
      return numberMarkup(piece.value, setting);
    case 'symbol': {
      const { base, sub, sup } = piece;
      const primes = /^[′*]*$/.test(sup);
      return tag(
        'span',
        'symbol',
        tag('i', '', base),
        sub ? [tag('sub', '', /^\p{L}+$/u.test(sub) ? tag('i', '', sub) : sub)] : [],
        primes ? sup : tag('sup', '', sup),
      );
    }
    case 'label':
      return tag('span', 'label', piece.text);
    case 'separator':
      return separatorFor(setting);
    case 'marked':
      return tag('mark', '', richMarkup(piece.pieces, setting));
    case 'link':
      if (!setting.interactive) return printedLink(piece);
      return tag(
        'button',
        {
          type: 'button',
          class: piece.to === 'help' ? 'term' : 'link',
          'data-to': piece.to,
          'data-value': piece.value,
        },
        piece.text,
      );
    case 'matrix':
      return tag(
        'span',
        { class: 'matrix', role: 'table' },
        piece.rows.map((row) =>
          tag(
            'span',
            { role: 'row' },
            row.map((cell) => tag('span', { role: 'cell' }, richMarkup(cell, setting))),
          ),
        ),
      );
    case 'math':
      return tag('span', 'formula', richMarkup(piece.pieces, setting));
  }
}

export function richMarkup(text: Rich, setting: Typesetting): Markup[] {
  // “z ≈ 0.667”, and not “z = ≈0.667”.
  const roundedAfterEquals = (index: number): Rational | null => {
    const [before, piece] = [text[index - 1], text.at(index)];
    if (
      typeof before !== 'string' ||
      !before.endsWith('= ') ||
      typeof piece !== 'object' ||
      piece.kind !== 'number'
    )
      return null;
    return (abridgedOn(piece.value, setting) ?? figureOf(piece.value, setting)).rounded
      ? piece.value
      : null;
  };
  return text.flatMap((piece, index) => {
    if (typeof piece === 'string')
      return roundedAfterEquals(index + 1) ? `${piece.slice(0, -2)}≈ ` : piece;
    const rounded = roundedAfterEquals(index);
    return rounded ? numberMarkup(rounded, setting, true) : pieceMarkup(piece, setting);
  });
}
