// The floating-point solvers on npm, on the Netlib problems.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from 'd3-array';
import Fraction from 'fraction.js';
import { expectedIn } from '../scripts/check-data.js';
import { core, problemOf } from './core.js';
import { duration, show } from './figures.js';
import { timedProcess } from './processes.js';

const CAP_MS = 10_000;
const TOLERANCE = 1e-6;

/** Both take only non-negative variables, so one that can be negative is split and bounds become rows. */
function modelOf({ sense, variables, constraints }) {
  const model = { constraints: {}, variables: {} };
  const limit = (name, { lower, upper }) =>
    (model.constraints[name] = {
      ...(lower && { min: core.toFloat(lower) }),
      ...(upper && { max: core.toFloat(upper) }),
    });
  const columns = variables.map(({ cost }) => ({
    '#': core.toFloat(cost) * (sense === 'max' ? -1 : 1),
  }));
  constraints.forEach((constraint, row) => {
    limit(`r${row}`, core.limitsOf(constraint));
    for (const { variable, coefficient } of constraint.terms)
      columns[variable][`r${row}`] = core.toFloat(coefficient);
  });
  variables.forEach(({ lower, upper }, index) => {
    const column = (model.variables[`x${index}`] = columns[index]);
    if (upper || (lower && !lower.equals(0))) {
      limit(`b${index}`, { lower: lower?.equals(0) ? null : lower, upper });
      column[`b${index}`] = 1;
    }
    if (!lower || lower.lt(0))
      model.variables[`n${index}`] = Object.fromEntries(
        Object.entries(column).map(([row, value]) => [row, -value]),
      );
  });
  return model;
}

/** @param {string} folder */
export function measure(folder) {
  const cases = expectedIn(folder).map(({ path, status, objective }) => {
    const problem = problemOf(readFileSync(path));
    const least = objective
      ? core.toFloat(new Fraction(objective).sub(problem.constant)) *
        (problem.sense === 'max' ? -1 : 1)
      : null;
    return { status, least, input: JSON.stringify(modelOf(problem)) };
  });
  for (const name of ['yalps', 'javascript-lp-solver']) {
    const runs = cases.map(({ status, least, input }) => {
      const run = timedProcess(process.execPath, [join(import.meta.dirname, 'peer.js'), name], {
        input,
        timeout: CAP_MS,
      });
      if (run.status !== 0) return { outcome: run.stopped ? 'capped' : 'wrong', ms: 0 };
      const got = JSON.parse(run.stdout);
      const near =
        least === null ||
        Math.abs(got.objective - least) <= TOLERANCE * Math.max(1, Math.abs(least));
      return { outcome: got.status === status && near ? 'right' : 'wrong', ms: got.ms };
    });
    const count = (outcome) => runs.filter((run) => run.outcome === outcome).length;
    show(
      name,
      `${duration(sum(runs, ({ ms }) => ms))} in the calls that ended; ${count('right')} right, ${count('wrong')} wrong, ${count('capped')} capped`,
    );
  }
}
