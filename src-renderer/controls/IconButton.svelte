<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const {
    icon: Icon,
    label,
    hint = '',
    ...rest
  }: { icon: LucideIcon; label: string; hint?: string } & HTMLButtonAttributes = $props();
</script>

<button
  type="button"
  class="button icon"
  aria-label={label}
  title={hint ? `${label} (${hint})` : label}
  {...rest}
>
  <Icon size={16} />
</button>
