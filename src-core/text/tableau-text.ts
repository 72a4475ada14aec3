import { theta } from '../simplex/rules';
import { enteringOf, pivotOf, type Frame, type Position } from '../simplex/run';
import { columnCost, columnsIn, objectiveValue, reducedCost, rowsIn } from '../simplex/stage';
import { basicValue, entryAt } from '../simplex/tableau';
import { columnName, type Telling } from './narrate-step';
import { costRowName, equation, inCostRow, withM } from './notation';
import { rich, symbol, type Rich } from './rich';

/** A tableau in the course's layout. A cell is reduced to lowest terms only when it is asked for. */
export interface TableauText {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly entering: number | null;
  readonly pivot: Position | null;
  readonly hasTheta: boolean;
  readonly costRowName: Rich;
  readonly z: Rich;
  name(column: number): Rich;
  cost(column: number): Rich;
  reducedCost(column: number): Rich;
  basic(row: number): number;
  value(row: number): Rich;
  entry(row: number, column: number): Rich;
  theta(row: number): Rich;
}

export const HEADS = {
  basis: symbol('B'),
  cost: symbol('c'),
  value: symbol('V', 'B'),
  costs: symbol('c', 'i'),
};

export function tableauText({ tableau, stage, action }: Frame, telling: Telling): TableauText {
  const entering = enteringOf(action);
  return {
    rows: rowsIn(tableau, stage),
    columns: columnsIn(tableau, stage),
    entering,
    pivot: pivotOf(action),
    hasTheta: entering !== null && action.kind !== 'expel',
    costRowName: costRowName(telling.costRow),
    z: equation(symbol('z', 0), withM(objectiveValue(tableau, stage))),
    name: (column) => columnName(telling, column),
    cost: (column) => withM(columnCost(telling.form, stage, column)),
    reducedCost: (column) => withM(inCostRow(telling.costRow, reducedCost(tableau, stage, column))),
    basic: (row) => tableau.basis[row],
    value: (row) => rich(basicValue(tableau, row)),
    entry: (row, column) => rich(entryAt(tableau, row, column)),
    theta: (row) => rich((entering === null ? null : theta(tableau, row, entering)) ?? '–'),
  };
}
