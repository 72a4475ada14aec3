<script lang="ts">
  import { flatScene } from '../../src-core/figure/flat/scene';
  import { progressScene } from '../../src-core/figure/progress';
  import { useApp } from '../state/context';
  import Figure from './Figure.svelte';

  const app = useApp();
  const { solver } = app;
  let [width, height] = $state([0, 0]);

  const scene = $derived.by(() => {
    const { solved, selected } = solver;
    if (!solved || width < 120 || height < 100) return null;
    const viewing = {
      size: { width, height },
      style: app.preferences.typesetting,
      words: app.words,
      selected,
      litConstraint: solved.gridRows.indexOf(app.litRow ?? -1),
    };
    const { geometry } = solved;
    return geometry && solved.problem.variables.length === 2
      ? flatScene({ ...solved, geometry }, viewing)
      : progressScene(solved.trail, viewing);
  });
</script>

<section aria-label={app.words.shell.panes.plot} class={{ outdated: !solver.current }}>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if scene}<Figure {scene} />{/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    min-height: 220px;
    padding: 6px 10px 6px 6px;
    border-top: 1px solid var(--line);
  }
  div {
    flex: 1;
    position: relative;
  }
  @media (width < 860px) {
    section {
      flex: none;
      height: 340px;
    }
  }
</style>
