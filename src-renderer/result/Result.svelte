<script lang="ts">
  import { resultPage } from '../../src-core/pages/result';
  import { paragraph } from '../../src-core/text/blocks';
  import Page from '../controls/Page.svelte';
  import { useApp } from '../state/context';
  import type { Solved } from '../state/solver.svelte';
  import Blocks from '../typeset/Blocks.svelte';

  const { solved }: { solved: Solved } = $props();
  const app = useApp();
  const note = $derived(
    app.preferences.current.decimals ? [paragraph(app.words.result.roundedNote)] : [],
  );
</script>

<Page><Blocks blocks={[...resultPage(solved.problem, solved.verdict, app.words), ...note]} /></Page>
