import { cellKind, withTexts } from '../../src-core/sheet/cells';
import { rearranged, type Axis, type Rearrangement } from '../../src-core/sheet/structure';
import type { Catalogue } from '../../src-core/text/catalogue';
import { RELATION_SIGNS } from '../../src-core/text/notation';
import type { MenuItem } from '../controls/menu';
import type { GridState } from './grid-state.svelte';

/** What a sense, relation or sign cell may hold. */
export function choicesMenu(grid: GridState, { editor }: Catalogue): MenuItem[][] {
  const { address, document } = grid;
  const item = (label: string, hint: string, text: string): MenuItem => ({
    label,
    hint,
    run: () => document.edit(withTexts(document.sheet, [[address, text]])),
  });
  switch (cellKind(address)) {
    case 'sense':
      return [
        (['max', 'min'] as const).map((sense) => item(editor.senseNames[sense], sense, sense)),
      ];
    case 'relation':
      return [
        (['<=', '>=', '='] as const).map((relation) =>
          item(`${RELATION_SIGNS[relation]}\u2003${editor.relationNames[relation]}`, '', relation),
        ),
      ];
    default: {
      const editBounds = (): void => {
        grid.withBounds = true;
        grid.goTo({ row: 'lower', column: address.column });
      };
      return [
        [
          item(editor.signNames.nonNegative, '≥ 0', '+'),
          item(editor.signNames.nonPositive, '≤ 0', '-'),
          item(editor.signNames.free, '', 'free'),
        ],
        [{ label: editor.signNames.bounded, run: editBounds }],
      ];
    }
  }
}

const CHANGES: readonly Rearrangement[] = [
  'insertBefore',
  'insertAfter',
  'duplicate',
  'moveBack',
  'moveOn',
  'remove',
];

/** What can be done to the rows and columns of the selection. */
export function structureMenu(grid: GridState, { editor }: Catalogue): MenuItem[][] {
  const group = (axis: Axis): MenuItem[] => {
    const span = grid.span(axis);
    if (!span) return [];
    return CHANGES.map((change) => ({
      label: editor.changes[axis][change],
      run:
        rearranged(grid.document.sheet, axis, change, span) && (() => grid.rearrange(axis, change)),
    }));
  };
  return [group('constraints'), group('variables')];
}
