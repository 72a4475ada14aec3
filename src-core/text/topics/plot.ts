import { bilingual, plural } from '../language';

export const plot = bilingual(
  {
    emptyRegion: 'The feasible region is empty.',
    region: (vertices: readonly string[], open: boolean) =>
      `The feasible region is ${open ? 'unbounded' : 'bounded'}, with ${plural(vertices.length, 'the vertex', 'vertices')} ${vertices.join(', ')}.`,
    regionWithLine: 'The feasible region holds a whole line, so it has no vertex.',
    path: (points: readonly string[]) => `The tableaux visit ${points.join(', then ')}.`,
    progress: (values: readonly string[]) => `z by tableau: ${values.join(', ')}.`,
    tableauAxis: 'tableau',
    legend: {
      region: 'Feasible region',
      path: 'Path',
      artificial: 'Artificial > 0',
      level: 'Objective',
    },
  },
  {
    emptyRegion: 'La región factible está vacía.',
    region: (vertices, open) =>
      `La región factible es ${open ? 'no acotada' : 'acotada'}, con ${plural(vertices.length, 'el vértice', 'vértices')} ${vertices.join(', ')}.`,
    regionWithLine: 'La región factible contiene una recta entera, así que no tiene vértices.',
    path: (points) => `Las tablas pasan por ${points.join(', luego ')}.`,
    progress: (values) => `z en cada tabla: ${values.join(', ')}.`,
    tableauAxis: 'tabla',
    legend: {
      region: 'Región factible',
      path: 'Recorrido',
      artificial: 'Artificial > 0',
      level: 'Objetivo',
    },
  },
);
