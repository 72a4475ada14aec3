<!-- The scrolling part of a view. It takes the focus, so the keyboard can scroll it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useApp } from '../state/context';

  const { children }: { children: Snippet } = $props();
  const app = useApp();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="page" role="group" aria-label={app.words.shell.views[app.view]} tabindex="0">
  {@render children()}
</div>
