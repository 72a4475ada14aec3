<script lang="ts">
  import { describeCell } from '../../src-core/text/describe';
  import { tell } from '../../src-core/text/language';
  import { useApp } from '../state/context';

  const app = useApp();
  const { document, grid } = app;
  const { faults } = $derived(document.reading);
</script>

<div role="status">
  {#if faults.length > 0}
    {@const { address, fault } = faults[0]}
    <p class="notice fault">
      <span>
        <button class="link" onclick={() => grid.goTo(address)}>
          {describeCell(address, document.names, app.words)}
        </button>:
        {tell(app.words.faults, fault)}
        {#if faults.length > 1}({app.words.editor.moreFaults(faults.length - 1)}){/if}
      </span>
      {#if fault.kind === 'ambiguous-number'}
        {#each [fault.asThousands, fault.asDecimal] as reading (reading)}
          <button
            class="button outlined"
            onclick={() => (grid.goTo(address), grid.write([[address, reading]]))}
          >
            {reading}
          </button>
        {/each}
      {/if}
    </p>
  {/if}
</div>

<style>
  /* A row that is half typed is not yet a mistake, so the message waits a moment. */
  p {
    margin-top: 6px;
    animation: appear 0.15s 0.6s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
