<script lang="ts" generics="Value extends string | number | boolean">
  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [value: Value, text: string, name?: string])[];
    onchange: (value: Value) => void;
  }
  const { label, value, options, onchange }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each options as [option, text, name] (option)}
    <button
      type="button"
      aria-pressed={option === value}
      aria-label={name}
      title={name}
      onclick={() => onchange(option)}
    >
      {text}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: 7px;
    background: var(--line);
    font: 500 12.5px var(--sans);
  }
  button {
    min-width: 30px;
    height: 24px;
    padding: 0 8px;
    border-radius: 5px;
    color: var(--muted);
    white-space: nowrap;
  }
  [aria-pressed='true'] {
    background: var(--paper);
    color: var(--ink);
    box-shadow: 0 0 0 1px var(--rule);
  }
</style>
