import { bilingual, plural } from '../language';
import { Z } from '../notation';
import { say, type Rich } from '../rich';

export const result = bilingual(
  {
    verdicts: {
      unique: 'Unique optimum',
      'multiple-bounded': 'Multiple optima, bounded',
      'multiple-unbounded': 'Multiple optima, unbounded',
      infeasible: 'Infeasible',
      unbounded: 'Unbounded',
      cycling: 'Cycling',
    },
    degenerate: 'degenerate',
    verified: 'Verified',
    verifiedHow:
      'An independent check has proved this verdict on your own problem, in exact arithmetic.',
    infeasible: say`No point meets every constraint.`,
    unbounded: (max: boolean) => say`${Z} can be made as ${max ? 'large' : 'small'} as you like.`,
    cycling: say`The tableaux repeat and never reach a verdict.`,
    size: (variables: number, rows: number) =>
      `${variables} variables, ${rows} ${plural(rows, 'constraint', 'constraints')}`,
    oneOfMany: 'One of the optima',
    variables: 'Variables',
    variable: 'Variable',
    value: 'Value',
    constraints: 'Constraints, at this point',
    constraint: 'Constraint',
    check: 'Check',
    slack: 'Slack',
    binding: 'binding',
    dual: 'Shadow price',
    optimalSet: 'All the optima',
    vertices: 'Vertices',
    rays: 'Rays',
    lines: 'Lines',
    partialList: 'There are more than these.',
    feasiblePoint: 'A feasible point',
    rayFrom: (point: Rich, ray: Rich) =>
      say`From ${point}, moving along ${ray} stays feasible and improves ${Z} for ever.`,
    roundedNote: '≈ marks a rounded value. The arithmetic stays exact.',
  },
  {
    verdicts: {
      unique: 'Solución propia única',
      'multiple-bounded': 'Solución propia múltiple acotada',
      'multiple-unbounded': 'Solución propia múltiple no acotada',
      infeasible: 'Sin solución',
      unbounded: 'Solución impropia',
      cycling: 'Bucle infinito',
    },
    degenerate: 'degenerada',
    verified: 'Verificado',
    verifiedHow:
      'Una comprobación independiente ha demostrado este resultado sobre tu problema, con aritmética exacta.',
    infeasible: say`Ningún punto cumple todas las restricciones.`,
    unbounded: (max) => say`${Z} puede hacerse tan ${max ? 'grande' : 'pequeña'} como se quiera.`,
    cycling: say`Las tablas se repiten y nunca llegan a una conclusión.`,
    size: (variables, rows) =>
      `${variables} variables, ${rows} ${plural(rows, 'restricción', 'restricciones')}`,
    oneOfMany: 'Uno de los óptimos',
    variables: 'Variables',
    variable: 'Variable',
    value: 'Valor',
    constraints: 'Restricciones en este punto',
    constraint: 'Restricción',
    check: 'Comprobación',
    slack: 'Holgura',
    binding: 'saturada',
    dual: 'Precio sombra',
    optimalSet: 'Todos los óptimos',
    vertices: 'Vértices',
    rays: 'Semirrectas',
    lines: 'Rectas',
    partialList: 'Hay más aparte de estos.',
    feasiblePoint: 'Un punto factible',
    rayFrom: (point, ray) =>
      say`Desde ${point}, al avanzar en la dirección ${ray} el punto sigue siendo factible y ${Z} mejora sin fin.`,
    roundedNote: '≈ indica un valor redondeado. Los cálculos siguen siendo exactos.',
  },
);
