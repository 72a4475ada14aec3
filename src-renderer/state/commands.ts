import { SHORTCUTS, type Command } from '../../src-core/shell/commands';
import type { Catalogue } from '../../src-core/text/catalogue';
import { focusNextPane } from '../shell/panes';
import type { App } from './app.svelte';

const MAC = navigator.userAgent.includes('Mac');

export const COMMANDS: Readonly<Record<Command, (app: App) => unknown>> = {
  new: ({ files }) => files.startNew(),
  open: ({ files }) => files.open(),
  save: ({ files }) => files.save(),
  saveAs: ({ files }) => files.save(true),
  exportLp: ({ files }) => files.export('lp'),
  exportMps: ({ files }) => files.export('mps'),
  exportCsv: ({ files }) => files.export('csv'),
  undo: ({ document, grid }) => (grid.endEdit(), document.undo()),
  redo: ({ document, grid }) => (grid.endEdit(), document.redo()),
  previousStep: ({ solver }) => solver.select(solver.selected - 1),
  nextStep: ({ solver }) => solver.select(solver.selected + 1),
  nextPane: focusNextPane,
  toggleDecimals: ({ preferences }) =>
    preferences.change({ decimals: !preferences.current.decimals }),
  settings: (app) => (app.dialog = 'settings'),
  examples: (app) => (app.dialog = 'examples'),
  exercises: (app) => (app.dialog = 'exercises'),
  report: (app) => app.showSolutionIn('report'),
  present: (app) => app.showSolutionIn('present'),
  help: (app) => (app.dialog = 'help'),
  shortcuts: (app) => (app.dialog = 'shortcuts'),
  about: (app) => (app.dialog = 'about'),
};

/** A key press as Electron spells shortcuts. */
export function chordOf(event: KeyboardEvent): string {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return [
    (MAC ? event.metaKey : event.ctrlKey) && 'CmdOrCtrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    key,
  ]
    .filter(Boolean)
    .join('+');
}

export function commandFor(event: KeyboardEvent): Command | undefined {
  const chord = chordOf(event);
  if (chord === 'CmdOrCtrl+Y') return 'redo';
  return (Object.keys(SHORTCUTS) as Command[]).find((command) => SHORTCUTS[command] === chord);
}

export function chordText(chord: string | null, { keys }: Catalogue): string {
  const names: Partial<Record<string, string>> = { ...keys.names, CmdOrCtrl: MAC ? '⌘' : 'Ctrl' };
  return (chord ?? '').replace(/\w+/g, (name) => names[name] ?? name);
}
