import type { NumberStyle } from '../../src-core/number/write';
import { tableauLatex } from '../../src-core/report/latex/document';
import { officeTable } from '../../src-core/report/office';
import type { Frame } from '../../src-core/simplex/run';
import type { Telling } from '../../src-core/text/narrate-step';
import { tableauCells } from '../../src-core/text/tableau-cells';
import type { MenuItem } from '../controls/menu';

export function copyMenu(frame: Frame, telling: Telling, style: NumberStyle): MenuItem[] {
  const { classroom } = telling.words;
  const copyTable = (): Promise<void> => {
    const { html, text } = officeTable(tableauCells(frame, telling), style);
    return navigator.clipboard.write([
      new ClipboardItem({ 'text/html': html, 'text/plain': text }),
    ]);
  };
  return [
    {
      label: classroom.asLatex,
      run: () => navigator.clipboard.writeText(tableauLatex(tableauCells(frame, telling), style)),
    },
    { label: classroom.asTable, run: copyTable },
  ];
}
