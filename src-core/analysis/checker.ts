// Shares no code with the solvers: it imports types, and the rational library itself.
import Fraction from 'fraction.js';
import type { Constraint, Interval, Point, Problem } from '../model/problem';
import type { Certificate } from './certificate';

const NOUGHT = new Fraction(0n);

/** Whether the certificate proves its verdict for this problem. */
export function proves(certificate: Certificate, problem: Problem): boolean {
  const gains = problem.variables.map(({ cost }) => (problem.sense === 'max' ? cost : cost.neg()));
  switch (certificate.kind) {
    case 'optimal': {
      const { point, duals } = certificate;
      if (!isFeasible(problem, point)) return false;
      const prices = problem.sense === 'max' ? duals : duals.map((dual) => dual.neg());
      return ceiling(problem, gains, prices)?.equals(dot(gains, point)) ?? false;
    }
    case 'infeasible': {
      if ([...problem.variables, ...problem.constraints.map(allowed)].some(isEmpty)) return true;
      const nothing = gains.map(() => NOUGHT);
      return ceiling(problem, nothing, certificate.multipliers)?.lt(NOUGHT) ?? false;
    }
    case 'unbounded': {
      const { point, ray } = certificate;
      return (
        isFeasible(problem, point) && holds(problem, ray, recedes) && dot(gains, ray).gt(NOUGHT)
      );
    }
  }
}

/**
 * Weak duality. For a feasible x, gains·x = Σ priceᵢ·rowᵢ(x) + Σ leftoverⱼ·xⱼ, and each term is
 * at most its value at one end of its interval. Null when some term has no such end.
 */
function ceiling(problem: Problem, gains: Point, prices: Point): Fraction | null {
  if (prices.length !== problem.constraints.length) return null;
  const leftover = [...gains];
  problem.constraints.forEach(({ terms }, row) => {
    if (prices[row].n === 0n) return;
    for (const { variable, coefficient } of terms) {
      leftover[variable] = leftover[variable].sub(prices[row].mul(coefficient));
    }
  });
  const intervals = [...problem.constraints.map(allowed), ...problem.variables];
  let total = NOUGHT;
  for (const [index, weight] of [...prices, ...leftover].entries()) {
    if (weight.n === 0n) continue;
    const end = weight.gt(NOUGHT) ? intervals[index].upper : intervals[index].lower;
    if (end === null) return null;
    total = total.add(weight.mul(end));
  }
  return total;
}

function isFeasible(problem: Problem, point: Point): boolean {
  return holds(problem, point, (value, { lower, upper }) => !lower?.gt(value) && !upper?.lt(value));
}

function recedes(change: Fraction, { lower, upper }: Interval): boolean {
  return (lower === null || change.gte(NOUGHT)) && (upper === null || change.lte(NOUGHT));
}

function holds(
  { variables, constraints }: Problem,
  vector: Point,
  test: (value: Fraction, interval: Interval) => boolean,
): boolean {
  const leftSide = ({ terms }: Constraint): Fraction =>
    terms.reduce((total, term) => total.add(term.coefficient.mul(vector[term.variable])), NOUGHT);
  return (
    vector.length === variables.length &&
    variables.every((variable, index) => test(vector[index], variable)) &&
    constraints.every((constraint) => test(leftSide(constraint), allowed(constraint)))
  );
}

function allowed({ relation, rhs, otherLimit }: Constraint): Interval {
  return {
    lower: relation === '<=' ? otherLimit : rhs,
    upper: relation === '>=' ? otherLimit : rhs,
  };
}

function isEmpty({ lower, upper }: Interval): boolean {
  return lower !== null && upper !== null && lower.gt(upper);
}

function dot(a: Point, b: Point): Fraction {
  return a.reduce((total, value, index) => total.add(value.mul(b[index])), NOUGHT);
}
