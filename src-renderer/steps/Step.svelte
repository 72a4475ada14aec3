<script lang="ts">
  import type { Frame } from '../../src-core/simplex/run';
  import { badgesOf, narrateStep, type Telling } from '../../src-core/text/narrate-step';
  import type { TableauCells } from '../../src-core/text/tableau-cells';
  import type { ColumnWidths } from '../../src-core/typeset/tableau-layout';
  import { useApp } from '../state/context';
  import Text from '../typeset/Text.svelte';
  import LargeTableau from './LargeTableau.svelte';
  import Tableau from './Tableau.svelte';

  interface Props {
    frame: Frame;
    telling: Telling;
    /** Null for a tableau too large to set whole. */
    cells: TableauCells | null;
    widths: ColumnWidths;
  }
  const { frame, telling, cells, widths }: Props = $props();
  const { solver } = useApp();
  const { steps } = $derived(telling.words);
  const label = $derived(steps.tableau(frame.index + 1));
  const selected = $derived(solver.selected === frame.index);
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
<article aria-current={selected ? 'step' : undefined} onclick={() => solver.select(frame.index)}>
  <div class="bar">
    <h2>{label}</h2>
    {#each badgesOf(frame) as badge (badge)}<span class="badge">{steps.badges[badge]}</span>{/each}
  </div>
  <div class="parts">
    {#if cells}
      <div class="tableau-frame"><Tableau {cells} {label} {widths} /></div>
    {:else}
      <LargeTableau {frame} {telling} {label} />
    {/if}
    <dl class="remarks prose">
      {#each narrateStep(frame, telling) as { role, text }, index (index)}
        <dt>{steps.headings[role]}</dt>
        <dd><Text {text} /></dd>
      {/each}
    </dl>
  </div>
</article>

<style>
  article {
    padding: 10px 20px 8px 17px;
    border-left: 3px solid transparent;
    border-bottom: 1px solid var(--line);
  }
  [aria-current] {
    border-left-color: var(--accent);
  }
  h2 {
    margin: 0 4px 0 0;
    color: var(--muted);
    font: 600 13px/22px var(--sans);
  }
  [aria-current] h2 {
    color: var(--accent);
  }
  .parts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 10px;
  }
  .tableau-frame {
    max-width: 100%;
  }
  dl {
    flex: 1 1 270px;
    padding-bottom: 6px;
    font-size: 15.5px;
  }
</style>
