import type { Fault, Unsupported, Wanted, Warning } from '../../faults';
import { MAX_CONSTRAINTS, MAX_FILE_BYTES, MAX_VARIABLES } from '../../model/limits';
import { MAX_DIGITS, MAX_EXPONENT } from '../../number/read';
import { bilingual, plural, type Sentences } from '../language';

const MEGABYTES = MAX_FILE_BYTES / 1024 / 1024;

function clipped(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

const wanted = bilingual<Record<Wanted, string>>(
  {
    objective: '“max” or “min” and the objective',
    term: 'a number or a variable',
    number: 'a number',
    relation: '≤, ≥ or =',
    variable: 'a variable',
    section: 'a sign or the next section',
    'line-end': 'the end of the line',
  },
  {
    objective: '«max» o «min» y la función objetivo',
    term: 'un número o una variable',
    number: 'un número',
    relation: '≤, ≥ o =',
    variable: 'una variable',
    section: 'un signo o la sección siguiente',
    'line-end': 'el final de la línea',
  },
);

const unsupported = bilingual<Record<Unsupported, string>>(
  {
    quadratic: 'quadratic terms',
    sos: 'SOS constraints',
    'semi-continuous': 'semi-continuous variables',
    indicator: 'indicator constraints',
  },
  {
    quadratic: 'términos cuadráticos',
    sos: 'restricciones SOS',
    'semi-continuous': 'variables semicontinuas',
    indicator: 'restricciones indicadoras',
  },
);

export const faults = bilingual<Sentences<Fault>>(
  {
    'not-a-number': ({ text }) =>
      `“${clipped(text)}” is not a number. Write it like 3, −2.5 or 3/4.`,
    'zero-denominator': ({ text }) => `“${clipped(text)}” divides by zero.`,
    'too-many-digits': () => `A number may have at most ${MAX_DIGITS} digits.`,
    'exponent-too-large': () => `An exponent must be within ±${MAX_EXPONENT}.`,
    'ambiguous-number': ({ text, asThousands, asDecimal }) =>
      `“${text}” could be ${asThousands} or ${asDecimal}.`,
    'empty-rhs': () => 'The right-hand side is missing.',
    'repeated-name': ({ name }) => `The name “${clipped(name)}” is already in use.`,
    'range-on-equation': () => 'An equation cannot have a second limit.',
    'bad-chain': () =>
      'Two relations in one statement must read like 2 ≤ x + y ≤ 5. Put each constraint on a line of its own.',
    'empty-file': () => 'The file is empty.',
    'not-text': () => 'This is not a kind of file that Pivote reads.',
    'file-too-large': () => `The file is over the limit of ${MEGABYTES} MB.`,
    'too-many-constraints': () =>
      `The problem is over the limit of ${MAX_CONSTRAINTS} constraints.`,
    'too-many-variables': () => `The problem is over the limit of ${MAX_VARIABLES} variables.`,
    'no-variables': () => 'The problem has no variables.',
    expected: (fact) =>
      fact.found === null
        ? `Expected ${wanted.en[fact.wanted]} here.`
        : `Expected ${wanted.en[fact.wanted]}, but found “${fact.found}”.`,
    unsupported: ({ feature }) =>
      `Pivote solves linear programs, and this has ${unsupported.en[feature]}.`,
    'impossible-bound': ({ name }) => `The bound on “${name}” is infinite on the wrong side.`,
    'damaged-file': ({ field }) =>
      field === null
        ? 'The file is damaged, or is not a Pivote file.'
        : `The file is damaged: its field “${field}” is missing or wrong.`,
    'newer-format': ({ version }) =>
      `The file was saved by a newer Pivote (format ${version}). Update Pivote to open it.`,
  },
  {
    'not-a-number': ({ text }) =>
      `«${clipped(text)}» no es un número. Escríbelo como 3, −2,5 o 3/4.`,
    'zero-denominator': ({ text }) => `«${clipped(text)}» divide entre cero.`,
    'too-many-digits': () => `Un número puede tener como mucho ${MAX_DIGITS} cifras.`,
    'exponent-too-large': () => `El exponente debe estar entre −${MAX_EXPONENT} y ${MAX_EXPONENT}.`,
    'ambiguous-number': ({ text, asThousands, asDecimal }) =>
      `«${text}» puede ser ${asThousands} o ${asDecimal}.`,
    'empty-rhs': () => 'Falta el término independiente.',
    'repeated-name': ({ name }) => `El nombre «${clipped(name)}» ya está en uso.`,
    'range-on-equation': () => 'Una ecuación no puede tener un segundo límite.',
    'bad-chain': () =>
      'Dos relaciones seguidas deben escribirse como 2 ≤ x + y ≤ 5. Pon cada restricción en una línea.',
    'empty-file': () => 'El archivo está vacío.',
    'not-text': () => 'Pivote no lee este tipo de archivo.',
    'file-too-large': () => `El archivo supera el límite de ${MEGABYTES} MB.`,
    'too-many-constraints': () =>
      `El problema supera el límite de ${MAX_CONSTRAINTS} restricciones.`,
    'too-many-variables': () => `El problema supera el límite de ${MAX_VARIABLES} variables.`,
    'no-variables': () => 'El problema no tiene variables.',
    expected: (fact) =>
      fact.found === null
        ? `Aquí se esperaba ${wanted.es[fact.wanted]}.`
        : `Se esperaba ${wanted.es[fact.wanted]}, pero pone «${fact.found}».`,
    unsupported: ({ feature }) =>
      `Pivote resuelve programas lineales, y este tiene ${unsupported.es[feature]}.`,
    'impossible-bound': ({ name }) => `La cota de «${name}» es infinita por el lado contrario.`,
    'damaged-file': ({ field }) =>
      field === null
        ? 'El archivo está dañado o no es de Pivote.'
        : `El archivo está dañado: su campo «${field}» falta o es incorrecto.`,
    'newer-format': ({ version }) =>
      `El archivo se guardó con un Pivote más reciente (formato ${version}). Actualiza Pivote para abrirlo.`,
  },
);

export const warnings = bilingual<Sentences<Warning>>(
  {
    relaxed: ({ count }) =>
      `${count} ${plural(count, 'variable is', 'variables are')} marked as integer. Pivote solves the linear relaxation, so the answer may not be whole.`,
    'assumed-non-negative': ({ name }) => `No sign is given for “${name}”, so it is taken as ≥ 0.`,
    'letter-case': ({ first, other }) => `“${other}” is read as “${first}”.`,
    renamed: ({ from, to }) => `“${from}” was renamed “${to}”.`,
    'missing-end': ({ keyword }) =>
      `The file does not finish with ${keyword}. It may have been cut short.`,
  },
  {
    relaxed: ({ count }) =>
      `Hay ${count} ${plural(count, 'variable marcada como entera', 'variables marcadas como enteras')}. Pivote resuelve la relajación lineal, así que la solución puede no ser entera.`,
    'assumed-non-negative': ({ name }) =>
      `No se indica el signo de «${name}», así que se toma ≥ 0.`,
    'letter-case': ({ first, other }) => `«${other}» se lee como «${first}».`,
    renamed: ({ from, to }) => `«${from}» pasa a llamarse «${to}».`,
    'missing-end': ({ keyword }) => `El archivo no termina con ${keyword}. Puede que esté cortado.`,
  },
);
