import type { Block, DataTable } from '../text/blocks';
import type { Rich } from '../text/rich';
import { tag, type Markup } from './markup';
import { richMarkup, type Typesetting } from './rich-markup';

/** A box that scrolls sideways must be reachable by keyboard. */
function wide(content: Markup, { interactive }: Typesetting): Markup {
  return tag('div', { class: 'wide', tabindex: interactive ? -1 : undefined }, content);
}

function tableMarkup({ heads, rows, wordColumns }: DataTable, setting: Typesetting): Markup {
  const line = (cells: readonly Rich[], head: boolean): Markup =>
    tag(
      'tr',
      '',
      cells.map((cell, column) => {
        const scope =
          cell.length === 0 ? undefined : head ? 'col' : column === 0 ? 'row' : undefined;
        return tag(
          scope ? 'th' : 'td',
          { scope, class: wordColumns.includes(column) ? 'words' : undefined },
          richMarkup(cell, setting),
        );
      }),
    );
  return tag(
    'table',
    'data',
    tag('thead', '', line(heads, true)),
    tag(
      'tbody',
      '',
      rows.map((row) => line(row, false)),
    ),
  );
}

export function blockMarkup(block: Block, setting: Typesetting): Markup {
  const set = (text: Rich): Markup[] => richMarkup(text, setting);
  switch (block.kind) {
    case 'heading':
      return tag('h3', '', set(block.text));
    case 'paragraph':
      return tag('p', '', set(block.text));
    case 'table':
      return wide(tableMarkup(block, setting), setting);
  }
}
