import type { Constraint, Problem } from '../model/problem';
import { isZero, type Rational } from '../number/rational';
import type { DecimalMark } from '../number/read';
import { exactText, typedText } from '../number/write';
import { blankSheet, type Sheet, type SheetConstraint } from './sheet';

/** A cell's text for a value: the shorter of its exact spellings, and the decimal if they are close. */
export function cellText(value: Rational | null, mark: DecimalMark): string {
  if (value === null) return '';
  const [decimal, fraction] = [typedText(value, mark), exactText(value)];
  return decimal.length > fraction.length + 2 ? fraction : decimal;
}

export function sheetConstraint(row: Constraint, mark: DecimalMark): SheetConstraint {
  return {
    name: row.name,
    cells: Object.fromEntries(
      row.terms.map(({ variable, coefficient }) => [variable, cellText(coefficient, mark)]),
    ),
    relation: row.relation,
    rhs: cellText(row.rhs, mark),
    otherLimit: cellText(row.otherLimit, mark),
    enabled: true,
  };
}

export function sheetOf(problem: Problem, mark: DecimalMark): Sheet {
  const unlessZero = (value: Rational): string => (isZero(value) ? '' : cellText(value, mark));
  return {
    ...blankSheet(mark),
    sense: problem.sense,
    constant: unlessZero(problem.constant),
    variables: problem.variables.map(({ name, cost, lower, upper, integer }, index) => ({
      name: name === `x${index + 1}` ? '' : name,
      cost: unlessZero(cost),
      lower: cellText(lower, mark),
      upper: cellText(upper, mark),
      integer,
    })),
    constraints: problem.constraints.map((row, index) =>
      sheetConstraint(row.name === `r${index + 1}` ? { ...row, name: '' } : row, mark),
    ),
  };
}
