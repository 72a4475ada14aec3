import { quantile } from 'd3-array';

/**
 * @template Result
 * @param {() => Result} work
 * @returns {{ ms: number, result: Result }}
 */
export function timed(work) {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

/**
 * @param {number} times
 * @param {() => unknown} work
 */
export function medianMs(times, work) {
  return quantile(
    Array.from({ length: times }, () => timed(work).ms),
    0.5,
  );
}

/** @param {number} ms */
export function duration(ms) {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`;
}

/**
 * @param {string} what
 * @param {string} figure
 * @param {[target: string, met: boolean]} [aim]
 */
export function show(what, figure, aim) {
  console.log(
    `${what.padEnd(52)} ${figure}${aim ? `  [${aim[1] ? 'meets' : 'MISSES'} ${aim[0]}]` : ''}`,
  );
}
