import { median, range } from 'd3-array';
import { core, problemOf } from './core.js';
import { duration, medianMs, show } from './figures.js';
import { timedSolve } from './processes.js';

export function measure() {
  for (const [sources, sinks] of [
    [10, 20],
    [40, 50],
    [100, 200],
  ]) {
    const text = core.models.transport(sources, sinks);
    const runs = range(3).map(() => timedSolve(['-'], text));
    const reading = medianMs(7, () => problemOf(text));
    show(
      `Transport ${sources}×${sinks}, ${sources * sinks} variables`,
      `${duration(median(runs, ({ ms }) => ms))}, ${Math.round(runs[0].megabytes)} MB; reading alone ${duration(reading)}`,
    );
  }
}
