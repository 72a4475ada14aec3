<script lang="ts">
  import type { Snippet } from 'svelte';
  import { cellKey, type TableauCell, type TableauCells } from '../../src-core/text/tableau-cells';
  import {
    cellClass,
    scopeOf,
    widthAt,
    type ColumnWidths,
  } from '../../src-core/typeset/tableau-layout';
  import Text from '../typeset/Text.svelte';

  interface Props {
    cells: TableauCells;
    label: string;
    widths: ColumnWidths;
    firstRow?: number;
    /** One more class for a cell. */
    marking?: (cell: TableauCell) => string | undefined;
    content?: Snippet<[TableauCell]>;
  }
  const { cells, label, widths, firstRow = 0, marking, content }: Props = $props();
</script>

{#snippet line(row: readonly TableauCell[], number?: number)}
  <tr>
    {#each row as cell, place (place)}
      <svelte:element
        this={scopeOf(cell) ? 'th' : 'td'}
        class={[cellClass(cell), marking?.(cell)]}
        scope={scopeOf(cell)}
        colspan={cell.span > 1 ? cell.span : undefined}
        style:min-width={row === cells.heads ? widthAt(widths, row, place) : undefined}
        data-row={place === 0 ? number : undefined}
        data-key={cellKey(cell)}
      >
        {#if content}{@render content(cell)}{:else}<Text text={cell.text} />{/if}
      </svelte:element>
    {/each}
  </tr>
{/snippet}

<table class="tableau prose" aria-label={label}>
  <thead>{@render line(cells.costs)}{@render line(cells.heads)}</thead>
  <tbody>
    {#each cells.body as row, index (index)}{@render line(row, firstRow + index + 1)}{/each}
  </tbody>
  <tfoot>
    {#each cells.foot as row, index (index)}{@render line(row)}{/each}
  </tfoot>
</table>
