import type { DecimalMark } from '../number/read';
import { BLANK_CONSTRAINT, BLANK_VARIABLE, blankSheet, type Sheet } from '../sheet/sheet';
import { bilingual, type Language } from '../text/language';

const wording = bilingual(
  { title: 'A furniture workshop', rows: ['wood', 'labour', 'demand'] },
  { title: 'Un taller de muebles', rows: ['madera', 'horas', 'demanda'] },
);

/** The problem that the app opens on. */
export function welcomeSheet(language: Language, mark: DecimalMark): Sheet {
  const { title, rows } = wording[language];
  return {
    ...blankSheet(mark),
    title,
    variables: ['3', '8'].map((cost) => ({ ...BLANK_VARIABLE, cost })),
    constraints: [
      { cells: { 0: '2', 1: '4' }, rhs: '1600' },
      { cells: { 0: '6', 1: '2' }, rhs: '1800' },
      { cells: { 0: '0', 1: '1' }, rhs: '350' },
    ].map((row, index) => ({ ...BLANK_CONSTRAINT, ...row, name: rows[index] })),
  };
}
