<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { useApp } from '../state/context';
  import type { Question } from '../state/prompts.svelte';

  const { question }: { question: Question } = $props();
  const { prompts } = useApp();
</script>

<Dialog title={question.title} onclose={() => prompts.answer(null)}>
  <p>{question.text}</p>
  {#snippet actions()}
    {#each question.choices as [id, label], index (id)}
      <button
        class={['button', index === 0 ? 'primary' : 'outlined']}
        data-first={index === 0 || undefined}
        onclick={() => prompts.answer(id)}
      >
        {label}
      </button>
    {/each}
  {/snippet}
</Dialog>

<style>
  p {
    margin: 0;
    font-size: 14px;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
</style>
