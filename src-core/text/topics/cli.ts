import { MAX_STEPPED } from '../../model/limits';
import { bilingual } from '../language';

export const cli = bilingual(
  {
    usage: `Usage:
  pivote [FILE]            Open the app
  pivote solve FILE...     Solve .pivote or CPLEX LP files

Options of solve:
  --json                   One line of JSON for each file
  --steps                  Every tableau
  --rule auto|dantzig|bland
  --optima                 The whole optimal set, at any size

  --lang es|en             The language of the output
  --help, --version`,
    seeHelp: 'See “pivote --help”.',
    unknownOption: (option: string) => `There is no option ${option} here.`,
    needsValue: (option: string) => `${option} needs a value.`,
    takesNoValue: (option: string) => `${option} takes no value.`,
    notOneOf: (option: string, given: string, choices: readonly string[]) =>
      `${option} takes ${choices.join(', ')}; not “${given}”.`,
    needsOption: (option: string) => `This command needs ${option}.`,
    sayDecimal: 'Give --decimal comma or --decimal point.',
    needsFile: 'Name at least one file.',
    oneFile: 'Name just one file.',
    notCommandOrFile: (word: string) => `“${word}” is neither a command nor a file.`,
    warning: 'Warning',
    noSteps: `Steps are shown for up to ${MAX_STEPPED} constraints and ${MAX_STEPPED} variables.`,
    fetchingElectron: 'Fetching Electron’s runtime (only the first time)…',
    noElectron: 'Electron’s runtime could not be fetched, so the browser edition opens instead.',
    noDisplay: 'There is no display here. The browser edition is this file:',
    browserEdition: 'If nothing opens, open this file in a browser:',
    anExample: 'An example, solved here:',
  },
  {
    usage: `Uso:
  pivote [ARCHIVO]         Abre la aplicación
  pivote solve ARCHIVO...  Resuelve archivos .pivote o LP de CPLEX

Opciones de solve:
  --json                   Una línea de JSON por archivo
  --steps                  Todas las tablas
  --rule auto|dantzig|bland
  --optima                 Todos los óptimos, con cualquier tamaño

  --lang es|en             El idioma de la salida
  --help, --version`,
    seeHelp: 'Consulta «pivote --help».',
    unknownOption: (option) => `Aquí no existe la opción ${option}.`,
    needsValue: (option) => `${option} necesita un valor.`,
    takesNoValue: (option) => `${option} no lleva valor.`,
    notOneOf: (option, given, choices) => `${option} admite ${choices.join(', ')}; no «${given}».`,
    needsOption: (option) => `Esta orden necesita ${option}.`,
    sayDecimal: 'Indica --decimal comma o --decimal point.',
    needsFile: 'Indica al menos un archivo.',
    oneFile: 'Indica un solo archivo.',
    notCommandOrFile: (word) => `«${word}» no es una orden ni un archivo.`,
    warning: 'Aviso',
    noSteps: `Las tablas se muestran hasta ${MAX_STEPPED} restricciones y ${MAX_STEPPED} variables.`,
    fetchingElectron: 'Descargando Electron (solo la primera vez)…',
    noElectron: 'No se ha podido descargar Electron, así que se abre la edición para navegador.',
    noDisplay: 'Aquí no hay pantalla. La edición para navegador es este archivo:',
    browserEdition: 'Si no se abre nada, abre este archivo en un navegador:',
    anExample: 'Un ejemplo, resuelto aquí:',
  },
);
