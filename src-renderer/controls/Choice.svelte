<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    options: Readonly<Record<Value, string>>;
    disabled?: boolean;
    onchange: (value: Value) => void;
  }
  const { label, value, options, disabled, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="labelled">
  <span><label for={id}>{label}</label></span>
  <select
    {id}
    {value}
    {disabled}
    onchange={(event) => onchange(event.currentTarget.value as Value)}
  >
    {#each Object.entries(options) as [option, text] (option)}
      <option value={option}>{text}</option>
    {/each}
  </select>
</div>
