<script lang="ts">
  import type { Block } from '../../src-core/text/blocks';
  import { blockMarkup } from '../../src-core/typeset/block-markup';
  import { useApp } from '../state/context';
  import { filledWith } from './dom';

  const { blocks }: { blocks: readonly Block[] } = $props();
  const { preferences } = useApp();
</script>

<div
  class="blocks prose"
  {@attach filledWith(blocks.map((block) => blockMarkup(block, preferences.typesetting)))}
></div>
