<script lang="ts">
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { LANGUAGE_NAMES } from '../../src-core/text/language';
  import { useApp } from '../state/context';

  const app = useApp();
  const { preferences } = app;
  const { shell } = $derived(app.words);
</script>

<Dialog title={shell.commands.settings.replace('…', '')} width={520}>
  <div class="fields">
    <Choice
      label={shell.language}
      value={preferences.language}
      options={LANGUAGE_NAMES}
      onchange={(language) => app.chooseLanguage(language)}
    />
    <Choice
      label={shell.theme}
      value={preferences.current.theme}
      options={shell.themes}
      onchange={(theme) => preferences.change({ theme })}
    />
  </div>
</Dialog>
