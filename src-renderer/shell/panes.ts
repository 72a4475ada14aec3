const STOPS = [
  'header button',
  '[role=grid], [role=textbox]',
  '.stage',
  '[role=tab][aria-selected=true]',
];

/** Moves the focus to the next pane. Tab would have to pass every cell of the grid. */
export function focusNextPane(): void {
  const stops = STOPS.flatMap((selector) => document.querySelector<HTMLElement>(selector) ?? []);
  const here = stops.findIndex((stop) =>
    stop.closest('header, section')?.contains(document.activeElement),
  );
  const next = stops[(here + 1) % stops.length];
  (next.querySelector<HTMLElement>('[data-cell][tabindex="0"]') ?? next).focus();
}
