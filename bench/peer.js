// node bench/peer.js PACKAGE: solves the model on standard input, and prints the time that the call took.
import { readFileSync } from 'node:fs';
import { timed } from './figures.js';

const model = JSON.parse(readFileSync(0, 'utf8'));
const library = await import(process.argv[2]);
const { ms, result } = timed(() => {
  if (process.argv[2] === 'yalps') {
    const { status, result } = library.solve(
      { ...model, direction: 'minimize', objective: '#' },
      { maxPivots: Infinity },
    );
    return { status, objective: result };
  }
  const { feasible, bounded, result } = library.default.Solve({
    ...model,
    opType: 'min',
    optimize: '#',
  });
  return {
    status: !feasible ? 'infeasible' : bounded ? 'optimal' : 'unbounded',
    objective: result,
  };
});
console.log(JSON.stringify({ ms, ...result }));
