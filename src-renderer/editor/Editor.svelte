<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Minus from '@lucide/svelte/icons/minus';
  import Notes from '@lucide/svelte/icons/sticky-note';
  import { untrack } from 'svelte';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Axis } from '../../src-core/sheet/structure';
  import { standingWarnings } from '../../src-core/text/describe';
  import { tell } from '../../src-core/text/language';
  import IconButton from '../controls/IconButton.svelte';
  import { useApp } from '../state/context';
  import FaultStrip from './FaultStrip.svelte';
  import { structureMenu } from './grid-menus';
  import Grid from './Grid.svelte';

  const app = useApp();
  const { document, grid } = app;
  const { editor } = $derived(app.words);
  const warnings = $derived([
    ...standingWarnings(document.sheet),
    ...(document.source.warnings ?? []),
  ]);
  // Open for each new problem that has notes, and then as the user leaves it.
  let withNotes = $derived(document.generation >= 0 && untrack(() => document.sheet.notes !== ''));
</script>

{#snippet counter(axis: Axis, name: string, hint: string)}
  {@const last = document.sheet[axis].length - 1}
  <div class="bar counter">
    <button class="button" aria-label={hint} title={hint} onclick={() => grid.append(axis)}>
      <Plus size={14} />{name}
    </button>
    <IconButton
      icon={Minus}
      label={editor.remove(document.names[axis].at(-1) ?? '')}
      disabled={last < (axis === 'variables' ? 1 : 0)}
      onclick={() => grid.rearrange(axis, 'remove', { first: last, last })}
    />
  </div>
{/snippet}

<section aria-label={app.words.shell.panes.problem}>
  <div class="top">
    <input
      class="title"
      aria-label={editor.title}
      placeholder={app.words.files.untitled}
      value={document.sheet.title}
      oninput={(event) =>
        document.edit({ ...document.sheet, title: event.currentTarget.value }, 'title')}
    />
    <IconButton
      icon={Notes}
      label={editor.notes}
      aria-pressed={withNotes}
      onclick={() => (withNotes = !withNotes)}
    />
  </div>
  {#if withNotes}
    <textarea
      aria-label={editor.notes}
      placeholder={editor.notes}
      value={document.sheet.notes}
      oninput={(event) =>
        document.edit({ ...document.sheet, notes: event.currentTarget.value }, 'notes')}></textarea>
  {/if}
  <Grid />
  <div class="below">
    <div class="bar">
      {@render counter('constraints', editor.addConstraint, editor.addConstraintHint)}
      {@render counter('variables', editor.addVariable, editor.addVariableHint)}
      <IconButton
        icon={Ellipsis}
        label={editor.rowsAndColumns}
        aria-haspopup="menu"
        disabled={!grid.span('constraints') && !grid.span('variables')}
        onclick={(event) =>
          (app.menu = { anchor: event.currentTarget, groups: structureMenu(grid, app.words) })}
      />
    </div>
    <FaultStrip />
    {#if warnings.length > 0}
      <ul class="notice">
        {#each warnings.slice(0, 50) as warning, index (index)}<li>
            {tell(app.words.warnings, warning)}
          </li>{/each}
      </ul>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    max-height: 62%;
    padding: 0 16px 8px;
  }
  .top {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: 39px;
    margin-bottom: 2px;
  }
  .title {
    flex: 1;
    width: 0;
    margin-left: -6px;
    padding: 3px 6px;
    border: 0;
    border-radius: 6px;
    background: none;
    font: 600 18px var(--serif);
    text-overflow: ellipsis;
  }
  .title:hover {
    background: var(--chrome);
  }
  textarea {
    flex: none;
    field-sizing: content;
    width: 0;
    min-width: calc(100% + 6px);
    max-height: 66px;
    margin: -6px 0 6px -6px;
    padding: 2px 6px;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--muted);
    font: 15px/1.3 var(--serif);
    resize: none;
  }
  .below {
    flex: none;
    margin-top: 8px;
    contain: inline-size;
  }
  .counter {
    gap: 0;
    border: 1px solid var(--line);
    border-radius: 7px;
    color: var(--muted);
  }
  ul {
    display: block;
    max-height: 68px;
    margin-top: 6px;
    overflow-y: auto;
    list-style: none;
  }
  @media (width < 860px) {
    section {
      max-height: 90vh;
    }
  }
</style>
